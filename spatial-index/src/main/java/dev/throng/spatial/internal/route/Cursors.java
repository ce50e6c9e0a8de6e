package dev.throng.spatial.internal.route;

/** Keeps a cursor in step with the cell of the person who holds it. */
public final class Cursors {
    /** One step can cross several slender cells. */
    private static final int MOST_CROSSINGS = 4;

    private Cursors() {}

    /** The cursor of the crossing that leads into a cell, if that is one of the next few; else NO_WAY. */
    public static int into(RouteGraph graph, Route route, int cursor, int cell) {
        int made = cursor;
        for (int i = 0; i < MOST_CROSSINGS && made >= 0; i++) {
            if (graph.toCell(graph.passageOf(route.crossing(made))) == cell) {
                return made;
            }
            made = route.next(made);
        }
        return Route.NO_WAY;
    }

    /** The cursor for someone who has come into a cell, along their route or pushed off it. */
    public static int afterMove(RouteGraph graph, Route route, int cursor, int cell, float x, float y) {
        int made = into(graph, route, cursor, cell);
        return route.choose(cell, x, y, made == Route.NO_WAY ? Route.NO_WAY : route.next(made), made);
    }
}

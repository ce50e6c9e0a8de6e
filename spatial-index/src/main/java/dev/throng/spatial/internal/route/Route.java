package dev.throng.spatial.internal.route;

/**
 * A way to a goal that people follow with a cursor. A cursor from 0 up stands for the next crossing of a
 * {@link RouteGraph}; one below {@link #NO_WAY} stands for the last stretch, within a destination's cell.
 */
public interface Route {
    /** The cursor of someone whom the route does not serve. */
    int NO_WAY = -1;

    /** The cursor of the last stretch to the destination with this index. The function is its own inverse. */
    static int arrival(int index) {
        return -2 - index;
    }

    /**
     * The best cursor for someone at a point in a cell.
     *
     * @param promised the cursor that they hold for this cell, or {@link #NO_WAY}. The answer is then never
     *     further from the goal than the crossing just made, so that nobody turns back and forth at a portal.
     * @param made the cursor of the crossing by which they came in; ignored without a promise
     */
    int choose(int cell, float x, float y, int promised, int made);

    /** The crossing that a cursor from 0 up stands for. */
    int crossing(int cursor);

    /** The cursor after one from 0 up. */
    int next(int cursor);

    /** The destination that an arrival cursor stands for. */
    Destination destination(int cursor);
}

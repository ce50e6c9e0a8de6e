package dev.throng.spatial.internal.route;

import dev.throng.spatial.internal.mesh.NavMesh;
import dev.throng.spatial.internal.mesh.Segments;

/** A lone disc that follows a route in small steps, and slides along any wall that it touches. */
final class Walker {
    private static final float STRIDE = 0.04f;

    private Walker() {}

    /** The distance walked to the goal, or infinity if the disc is not there after {@code limit} metres' worth. */
    static double walk(
            RouteGraph graph, Route route, float startX, float startY, float radius, float lane, double limit) {
        NavMesh mesh = graph.mesh();
        Funnel funnel = new Funnel();
        float x = startX;
        float y = startY;
        int cell = mesh.locate(x, y, 0);
        int cursor = route.choose(cell, x, y, Route.NO_WAY, Route.NO_WAY);
        for (double walked = 0; walked < limit && cursor != Route.NO_WAY; walked += STRIDE) {
            funnel.plan(graph, route, cursor, cell, x, y, radius);
            funnel.takeBends(lane == 0 ? 0 : 1, lane, funnel.aimX(), funnel.aimY());
            if (funnel.aimsAtGoal() && funnel.leg() <= STRIDE) {
                return walked + funnel.leg();
            }
            long free = pushedClear(mesh, x + STRIDE * funnel.headingX(), y + STRIDE * funnel.headingY(), radius);
            x = Points.x(free);
            y = Points.y(free);
            int reached = mesh.walk(cell, x, y);
            reached = reached == NavMesh.NONE ? mesh.nearest(x, y, 0, 1, 1) : reached;
            if (reached != cell) {
                cursor = Cursors.afterMove(graph, route, cursor, reached, x, y);
                cell = reached;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static long pushedClear(NavMesh mesh, float fromX, float fromY, float radius) {
        float x = fromX;
        float y = fromY;
        for (int cell : radius == 0 ? new int[0] : mesh.cellsNear(x - radius, y - radius, x + radius, y + radius)) {
            for (int edge = mesh.firstEdge(cell); edge < mesh.endEdge(cell); edge++) {
                float distance = mesh.distance(edge, x, y);
                if (mesh.twin(edge) == NavMesh.NONE && distance < radius) {
                    float ax = mesh.x(mesh.from(edge));
                    float ay = mesh.y(mesh.from(edge));
                    float bx = mesh.x(mesh.to(edge));
                    float by = mesh.y(mesh.to(edge));
                    float share = (float) Segments.nearestShare(ax, ay, bx, by, x, y);
                    x += (x - ax - share * (bx - ax)) * (radius / distance - 1);
                    y += (y - ay - share * (by - ay)) * (radius / distance - 1);
                }
            }
        }
        return Points.of(x, y);
    }
}

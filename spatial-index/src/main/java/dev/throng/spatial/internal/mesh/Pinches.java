package dev.throng.spatial.internal.mesh;

import java.util.ArrayList;
import java.util.List;

/**
 * Makes every narrow place an edge that knows its width.
 *
 * <p>A pinch is the shortest line from a jutting corner to a wall, with no other wall in the circle
 * that has it as diameter. These are the saddle points of the distance to the walls, so a disc can get
 * from one place to another exactly if it can do so crossing only pinches wider than itself. The length
 * of a portal alone does not tell: a corner can stand close to the middle of a long wall.
 */
final class Pinches {
    /** A cut that passes this close to a vertex goes through it. */
    private static final double SNAP = 0.002;

    private record Pinch(int wall, double toX, double toY) {}

    private final HalfEdges mesh;

    private Pinches(HalfEdges mesh) {
        this.mesh = mesh;
    }

    /** Cuts the convex faces along every pinch up to the given width. */
    static void cut(HalfEdges mesh, double widest) {
        Pinches pinches = new Pinches(mesh);
        pinches.find(widest).forEach(pinches::cutAlong);
    }

    static boolean startsAtCorner(HalfEdges mesh, int wall) {
        int before = mesh.wallBefore(wall);
        double turn = mesh.turn(before, wall);
        return turn < -1e-9 || (turn < 1e-9 && !mesh.runsOn(before, wall));
    }

    private List<Pinch> find(double widest) {
        List<Pinch> pinches = new ArrayList<>();
        NearbyWalls nearby = new NearbyWalls(mesh);
        for (int wall = 0; wall < mesh.count(); wall++) {
            if (!mesh.isWall(wall) || !startsAtCorner(mesh, wall)) {
                continue;
            }
            int[] walls = nearby.within(wall, widest);
            for (int other : walls) {
                double share = mesh.nearestShare(other, mesh.x(wall), mesh.y(wall));
                Pinch pinch =
                        new Pinch(wall, mesh.x(other) + share * mesh.dx(other), mesh.y(other) + share * mesh.dy(other));
                if (mesh.side(other, mesh.x(wall), mesh.y(wall)) > 0 && width(pinch) > 0 && isClear(pinch, walls)) {
                    pinches.add(pinch);
                }
            }
        }
        return pinches;
    }

    private double width(Pinch pinch) {
        return Segments.length(pinch.toX - mesh.x(pinch.wall), pinch.toY - mesh.y(pinch.wall));
    }

    /** Whether the walls touch the pinch's circle only near its two ends. */
    private boolean isClear(Pinch pinch, int[] walls) {
        double fromX = mesh.x(pinch.wall);
        double fromY = mesh.y(pinch.wall);
        double centreX = (fromX + pinch.toX) / 2;
        double centreY = (fromY + pinch.toY) / 2;
        double radius = width(pinch) / 2;
        for (int wall : walls) {
            double share = mesh.nearestShare(wall, centreX, centreY);
            double x = mesh.x(wall) + share * mesh.dx(wall);
            double y = mesh.y(wall) + share * mesh.dy(wall);
            boolean atAnEnd = Segments.length(x - fromX, y - fromY) < SNAP
                    || Segments.length(x - pinch.toX, y - pinch.toY) < SNAP;
            if (!atAnEnd && Segments.length(x - centreX, y - centreY) < radius + 1e-9) {
                return false;
            }
        }
        return true;
    }

    private void cutAlong(Pinch pinch) {
        double width = width(pinch);
        int at = pinch.wall;
        do {
            at = advance(at, pinch, width);
        } while (at != HalfEdges.NONE && mesh.wallLeaving(at) == HalfEdges.NONE);
    }

    /** Follows a pinch from an edge's start to the next vertex; returns an edge that starts there. */
    private int advance(int from, Pinch pinch, double width) {
        int[] fan = mesh.fan(from);
        for (int edge : fan) {
            if (isAhead(pinch, edge, mesh.next(edge), width)) {
                mesh.narrow(edge, width);
                return mesh.next(edge);
            }
            if (isAhead(pinch, edge, mesh.previous(edge), width)) {
                mesh.narrow(mesh.previous(edge), width);
                return mesh.previous(edge);
            }
        }
        for (int edge : fan) {
            if (leftOf(pinch, mesh.next(edge)) < 0 && leftOf(pinch, mesh.previous(edge)) > 0) {
                int far = farSide(pinch, edge);
                mesh.narrow(mesh.splitFace(edge, far), width);
                return far;
            }
        }
        return HalfEdges.NONE;
    }

    /** The edge that starts where a pinch leaves the face it enters at this edge's start. */
    private int farSide(Pinch pinch, int edge) {
        int crossed = mesh.next(edge);
        while (leftOf(pinch, mesh.next(crossed)) < 0) {
            crossed = mesh.next(crossed);
        }
        int after = mesh.next(crossed);
        double right = -leftOf(pinch, crossed);
        double left = leftOf(pinch, after);
        if (right < SNAP && crossed != mesh.next(edge)) {
            return crossed;
        }
        if (left < SNAP && after != mesh.previous(edge)) {
            return after;
        }
        double share = right / (right + left);
        return mesh.splitEdge(
                crossed, mesh.x(crossed) + share * mesh.dx(crossed), mesh.y(crossed) + share * mesh.dy(crossed));
    }

    /** Whether the start of {@code to} is on the pinch, and further along it than the start of {@code from}. */
    private boolean isAhead(Pinch pinch, int from, int to, double width) {
        double along = along(pinch, to) / width;
        return Math.abs(leftOf(pinch, to)) < SNAP && along > along(pinch, from) / width && along < width + 5 * SNAP;
    }

    private double along(Pinch pinch, int edge) {
        double fromX = mesh.x(pinch.wall);
        double fromY = mesh.y(pinch.wall);
        return (pinch.toX - fromX) * (mesh.x(edge) - fromX) + (pinch.toY - fromY) * (mesh.y(edge) - fromY);
    }

    /** How far an edge's start is to the left of a pinch's line. */
    private double leftOf(Pinch pinch, int edge) {
        double fromX = mesh.x(pinch.wall);
        double fromY = mesh.y(pinch.wall);
        return ((pinch.toX - fromX) * (mesh.y(edge) - fromY) - (pinch.toY - fromY) * (mesh.x(edge) - fromX))
                / width(pinch);
    }
}

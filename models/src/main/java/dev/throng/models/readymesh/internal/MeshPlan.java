package dev.throng.models.readymesh.internal;

import dev.throng.kernel.element.Point;
import dev.throng.spatial.internal.mesh.HeightPlane;
import java.util.List;

/** A navigation mesh as its file gives it, in the scenario's own coordinates. */
public record MeshPlan(List<Polygon> polygons, List<Portal> portals, List<Chain> walls) {
    /** Convex, in either winding. {@code part} names the group that it belongs to. */
    public record Polygon(String part, List<Point> corners, HeightPlane plane) {
        /** Files round their numbers, so a point on a shared side may lie this far outside both polygons. */
        private static final double SLACK = 1e-4;

        boolean contains(Point point) {
            boolean left = false;
            boolean right = false;
            for (int i = 0; i < corners.size(); i++) {
                double offset = leftOf(corners.get(i), corners.get((i + 1) % corners.size()), point);
                left |= offset > SLACK;
                right |= offset < -SLACK;
            }
            return left != right;
        }

        public Point middle() {
            return new Point(
                    corners.stream().mapToDouble(Point::x).sum() / corners.size(),
                    corners.stream().mapToDouble(Point::y).sum() / corners.size());
        }
    }

    /** Joins two polygons, by their indices. */
    public record Portal(int one, int other) {}

    /** A line of walls. A closed one has the mesh on its right; an open one has two sides. */
    public record Chain(List<Point> points, boolean closed) {}

    /** How far a point lies to the left of the line from {@code a} through {@code b}; NaN if the two coincide. */
    public static double leftOf(Point a, Point b, Point point) {
        double dx = b.x() - a.x();
        double dy = b.y() - a.y();
        return (dx * (point.y() - a.y()) - dy * (point.x() - a.x())) / Math.sqrt(dx * dx + dy * dy);
    }
}

package dev.throng.spatial.internal.mesh;

/** Plane geometry of points and line segments. */
public final class Segments {
    private Segments() {}

    /** The length of a vector. */
    public static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /** Where the segment from a to b comes nearest to p: 0 at a, 1 at b. */
    public static double nearestShare(double ax, double ay, double bx, double by, double px, double py) {
        double dx = bx - ax;
        double dy = by - ay;
        double squared = dx * dx + dy * dy;
        return squared == 0 ? 0 : Math.max(0, Math.min(1, ((px - ax) * dx + (py - ay) * dy) / squared));
    }

    /** The distance from p to the segment from a to b. */
    public static double distance(double ax, double ay, double bx, double by, double px, double py) {
        double share = nearestShare(ax, ay, bx, by, px, py);
        return length(ax + share * (bx - ax) - px, ay + share * (by - ay) - py);
    }
}

package dev.throng.kernel.element;

/** A point or a vector in the plan, written {@code [x, y]} in files. */
public record Point(double x, double y) {
    public Point {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("a point needs finite numbers, not " + x + ", " + y);
        }
    }
}

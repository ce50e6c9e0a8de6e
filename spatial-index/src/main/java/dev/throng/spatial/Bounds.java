package dev.throng.spatial;

/** An upright box in the plan, in metres. */
public record Bounds(double minX, double minY, double maxX, double maxY) {
    /** Contains nothing; adding it to other bounds changes nothing. */
    public static final Bounds NONE = new Bounds(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** The bounds of one point. */
    public static Bounds of(double x, double y) {
        return new Bounds(x, y, x, y);
    }

    public boolean isEmpty() {
        return minX > maxX;
    }

    /** The smallest box around both. */
    public Bounds plus(Bounds other) {
        return new Bounds(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }
}

package dev.throng.spatial.internal.route;

/** Two floats in a long, so that a point can be returned without allocating. */
public final class Points {
    private Points() {}

    public static long of(float x, float y) {
        return (long) Float.floatToRawIntBits(x) << 32 | Integer.toUnsignedLong(Float.floatToRawIntBits(y));
    }

    public static float x(long point) {
        return Float.intBitsToFloat((int) (point >> 32));
    }

    public static float y(long point) {
        return Float.intBitsToFloat((int) point);
    }
}

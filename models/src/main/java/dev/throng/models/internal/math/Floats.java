package dev.throng.models.internal.math;

/** Scalar forms of what vector kernels do in one instruction, or with a comparison and a blend. */
public final class Floats {
    private Floats() {}

    public static float root(float value) {
        return (float) Math.sqrt(value);
    }

    public static float atLeast(float value, float least) {
        return value < least ? least : value;
    }

    public static float atMost(float value, float most) {
        return most < value ? most : value;
    }
}

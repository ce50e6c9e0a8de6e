package dev.throng.models.internal.math;

import static java.lang.Math.fma;

/** The sine within a quarter turn of zero, to 2e-7. The twin of {@link VectorSine}. */
public final class Sine {
    public static final float QUARTER_TURN = (float) (Math.PI / 2);

    static final float C3 = -1f / 6, C5 = 1f / 120, C7 = -1f / 5040, C9 = 1f / 362_880, C11 = -1f / 39_916_800;

    private Sine() {}

    public static float sin(float radians) {
        float square = radians * radians;
        float series = fma(fma(fma(fma(square, C11, C9), square, C7), square, C5), square, C3);
        return fma(series, square, 1f) * radians;
    }
}

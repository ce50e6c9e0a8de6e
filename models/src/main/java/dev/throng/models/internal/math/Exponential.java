package dev.throng.models.internal.math;

import static dev.throng.models.internal.math.Floats.atMost;
import static java.lang.Math.fma;

/** The exponential and the logarithm, to a few units in the last place. The twin of {@link VectorExponential}. */
public final class Exponential {
    /** Below this the exponential is zero, which keeps slow subnormal numbers out of whatever it multiplies. */
    static final float LOWEST = -40;

    static final float HIGHEST = 80;

    /** Adding this rounds to a whole number, and leaves that number in the low bits. */
    static final float ROUNDER = 0x1.8p23f;

    static final float LOG2_E = (float) 1.4426950408889634;
    static final float LN2 = (float) 0.6931471805599453;
    static final float LN2_REST = (float) (0.6931471805599453 - LN2);
    static final int ROOT_HALF_BITS = 0x3F3504F3;

    private Exponential() {}

    /** Zero below -40 and for NaN; constant above 80. */
    public static float exp(float value) {
        if (!(LOWEST <= value)) {
            return 0;
        }
        float x = atMost(value, HIGHEST);
        float rounded = fma(x, LOG2_E, ROUNDER);
        float twos = rounded - ROUNDER;
        float r = fma(twos, -LN2_REST, fma(twos, -LN2, x));
        float series = fma(fma(fma(r, 1f / 720, 1f / 120), r, 1f / 24), r, 1f / 6);
        series = fma(fma(fma(series, r, 0.5f), r, 1f), r, 1f);
        return Float.intBitsToFloat(Float.floatToRawIntBits(series) + (Float.floatToRawIntBits(rounded) << 23));
    }

    /** For positive numbers that are neither subnormal nor infinite. */
    public static float log(float value) {
        int bits = Float.floatToRawIntBits(value);
        int twos = (bits - ROOT_HALF_BITS) >> 23;
        float nearOne = Float.intBitsToFloat(bits - (twos << 23));
        float s = (nearOne - 1) / (nearOne + 1);
        float s2 = s * s;
        float series = fma(fma(fma(s2, 2f / 7, 2f / 5), s2, 2f / 3), s2, 2f);
        return fma((float) twos, LN2, series * s);
    }
}

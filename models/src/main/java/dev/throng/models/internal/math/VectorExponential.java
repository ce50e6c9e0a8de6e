package dev.throng.models.internal.math;

import static dev.throng.models.internal.math.Exponential.HIGHEST;
import static dev.throng.models.internal.math.Exponential.LN2;
import static dev.throng.models.internal.math.Exponential.LN2_REST;
import static dev.throng.models.internal.math.Exponential.LOG2_E;
import static dev.throng.models.internal.math.Exponential.LOWEST;
import static dev.throng.models.internal.math.Exponential.ROOT_HALF_BITS;
import static dev.throng.models.internal.math.Exponential.ROUNDER;
import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;

/** {@link Exponential} as passes over an array, in place, so that no vector crosses a call. Lengths are whole vectors. */
public final class VectorExponential {
    private VectorExponential() {}

    public static void exp(float[] values, int length) {
        var one = broadcast(F, 1f);
        for (int at = 0; at < length; at += W) {
            var value = fromArray(F, values, at);
            var counts = value.compare(GE, LOWEST);
            var x = broadcast(F, LOWEST).blend(value, counts).blend(HIGHEST, value.compare(GT, HIGHEST));
            var rounded = x.fma(LOG2_E, ROUNDER);
            var twos = rounded.sub(ROUNDER);
            var r = twos.fma(broadcast(F, -LN2_REST), twos.fma(broadcast(F, -LN2), x));
            var series = r.fma(1f / 720, 1f / 120).fma(r, broadcast(F, 1f / 24)).fma(r, broadcast(F, 1f / 6));
            series = series.fma(r, broadcast(F, 0.5f)).fma(r, one).fma(r, one);
            var scaled =
                    series.reinterpretAsInts().add(rounded.reinterpretAsInts().lanewise(LSHL, 23));
            broadcast(F, 0f).blend(scaled.reinterpretAsFloats(), counts).intoArray(values, at);
        }
    }

    public static void log(float[] values, int length) {
        for (int at = 0; at < length; at += W) {
            var bits = fromArray(F, values, at).reinterpretAsInts();
            var twos = bits.sub(ROOT_HALF_BITS).lanewise(ASHR, 23);
            var nearOne = bits.sub(twos.lanewise(LSHL, 23)).reinterpretAsFloats();
            var s = nearOne.sub(1f).div(nearOne.add(1f));
            var s2 = s.mul(s);
            var series = s2.fma(2f / 7, 2f / 5).fma(s2, broadcast(F, 2f / 3)).fma(s2, broadcast(F, 2f));
            twos.add(Float.floatToRawIntBits(ROUNDER))
                    .reinterpretAsFloats()
                    .sub(ROUNDER)
                    .fma(broadcast(F, LN2), series.mul(s))
                    .intoArray(values, at);
        }
    }
}

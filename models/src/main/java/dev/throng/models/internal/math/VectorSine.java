package dev.throng.models.internal.math;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

/** {@link Sine} as a pass over an array, in place. The length is whole vectors. */
public final class VectorSine {
    private VectorSine() {}

    public static void sin(float[] values, int length) {
        for (int at = 0; at < length; at += W) {
            var radians = fromArray(F, values, at);
            var square = radians.mul(radians);
            square.fma(Sine.C11, Sine.C9)
                    .fma(square, broadcast(F, Sine.C7))
                    .fma(square, broadcast(F, Sine.C5))
                    .fma(square, broadcast(F, Sine.C3))
                    .fma(square, broadcast(F, 1f))
                    .mul(radians)
                    .intoArray(values, at);
        }
    }
}

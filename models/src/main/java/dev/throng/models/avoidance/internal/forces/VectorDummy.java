package dev.throng.models.avoidance.internal.forces;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.I;
import static dev.throng.store.internal.VectorLanes.ORDER;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.ChunkSystem;
import dev.throng.models.internal.math.VectorExponential;
import dev.throng.models.internal.math.VectorSine;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.IntVector;

/** {@link Dummy} on vectors. */
final class VectorDummy implements ChunkSystem {
    private final Dummy dummy;
    private final float[][][] drawsByWorker;

    VectorDummy(Dummy dummy, int workers) {
        this.dummy = dummy;
        drawsByWorker = new float[workers][3][MAX_ROWS];
    }

    @Override
    public void run(int from, int to, int worker) {
        float[] logs = drawsByWorker[worker][0];
        float[] phases = drawsByWorker[worker][1];
        float[] sines = drawsByWorker[worker][2];
        int length = Math.ceilDiv(to - from, W) * W;
        draw(from, length, dummy.salt(0), -1, 2, logs);
        draw(from, length, dummy.salt(1), Dummy.HALF_TURN, -1.5f * Dummy.HALF_TURN, phases);
        draw(from, length, dummy.salt(2), Dummy.HALF_TURN, -1.5f * Dummy.HALF_TURN, sines);
        VectorExponential.log(logs, length);
        VectorSine.sin(phases, length);
        VectorSine.sin(sines, length);
        for (int at = 0; at < length; at += W) {
            stagger(4L * (from + at), at, logs, phases, sines);
        }
    }

    private void draw(int from, int length, int salt, float scale, float offset, float[] draws) {
        MemorySegment ids = dummy.bodies.id().segment();
        for (int at = 0; at < length; at += W) {
            var hash = IntVector.fromMemorySegment(I, ids, 4L * (from + at), ORDER)
                    .mul(Dummy.SPREAD)
                    .add(salt);
            hash = hash.lanewise(XOR, hash.lanewise(LSHR, 16)).mul(Dummy.MIX_1);
            hash = hash.lanewise(XOR, hash.lanewise(LSHR, 13)).mul(Dummy.MIX_2);
            hash.lanewise(LSHR, 9)
                    .or(Dummy.ONE_BITS)
                    .reinterpretAsFloats()
                    .fma(scale, offset)
                    .intoArray(draws, at);
        }
    }

    private void stagger(long own, int at, float[] logs, float[] phases, float[] sines) {
        Bodies bodies = dummy.bodies;
        var normal = fromArray(F, logs, at).mul(-2f).sqrt().mul(fromArray(F, phases, at));
        var jolt = normal.blend(-Dummy.DEVIATIONS_KEPT, normal.lt(-Dummy.DEVIATIONS_KEPT))
                .blend(Dummy.DEVIATIONS_KEPT, normal.compare(GT, Dummy.DEVIATIONS_KEPT))
                .mul(dummy.noise);
        var sine = fromArray(F, sines, at);
        var cosine = sine.fma(sine.neg(), broadcast(F, 1f)).abs().sqrt();
        var x = jolt.fma(cosine, fromMemorySegment(F, bodies.preferredVx().segment(), own, ORDER));
        var y = jolt.fma(sine, fromMemorySegment(F, bodies.preferredVy().segment(), own, ORDER));
        var speed = x.fma(x, y.mul(y)).sqrt();
        var limit =
                fromMemorySegment(F, bodies.maxSpeed().segment(), own, ORDER).add(dummy.allowance);
        var scale = broadcast(F, 1f).blend(limit.div(speed), limit.lt(speed));
        x.mul(scale).intoMemorySegment(dummy.motion.nextVx.segment(), own, ORDER);
        y.mul(scale).intoMemorySegment(dummy.motion.nextVy.segment(), own, ORDER);
    }
}

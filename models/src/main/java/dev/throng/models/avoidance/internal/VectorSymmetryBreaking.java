package dev.throng.models.avoidance.internal;

import static dev.throng.models.avoidance.internal.SymmetryBreaking.BLOCKED_TURN;
import static dev.throng.models.avoidance.internal.SymmetryBreaking.FREE_TURN;
import static dev.throng.models.avoidance.internal.SymmetryBreaking.HELD_UP_BELOW;
import static dev.throng.models.avoidance.internal.SymmetryBreaking.LEAST_DRAW;
import static dev.throng.models.avoidance.internal.SymmetryBreaking.PATIENCE;
import static dev.throng.models.avoidance.internal.SymmetryBreaking.SCRAMBLE;
import static dev.throng.models.avoidance.internal.SymmetryBreaking.SLIDING_ABOVE;
import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.I;
import static dev.throng.store.internal.VectorLanes.ORDER;
import static dev.throng.store.internal.VectorLanes.W;
import static dev.throng.store.internal.VectorLanes.laneBits;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.ChunkSystem;
import dev.throng.models.internal.Steering;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** {@link SymmetryBreaking} on vectors. */
final class VectorSymmetryBreaking implements ChunkSystem {
    private final SymmetryBreaking breaking;

    VectorSymmetryBreaking(SymmetryBreaking breaking) {
        this.breaking = breaking;
    }

    @Override
    public void run(int from, int to, int worker) {
        int salt = breaking.salt();
        for (int row = from; row < to; row += W) {
            turn(row, to, salt, worker);
        }
    }

    private long notPressingOn(int first, int end, int worker, long lanes) {
        long away = lanes;
        for (long left = lanes; left != 0; left &= left - 1) {
            int row = first + Long.numberOfTrailingZeros(left);
            if (row < end && breaking.pressOn(row, worker)) {
                away ^= Long.lowestOneBit(left);
            }
        }
        return away;
    }

    private void turn(int row, int end, int salt, int worker) {
        long at = 4L * row;
        Bodies bodies = breaking.bodies;
        MemorySegment xs = bodies.preferredVx().segment();
        MemorySegment ys = bodies.preferredVy().segment();
        var x = fromMemorySegment(F, xs, at, ORDER);
        var y = fromMemorySegment(F, ys, at, ORDER);
        var wanted2 = x.fma(x, y.mul(y));
        var steered = IntVector.fromMemorySegment(I, breaking.codes.segment(), at, ORDER)
                .compare(NE, Steering.FIXED)
                .cast(F)
                .and(wanted2.compare(GT, 0f));
        var hash = IntVector.fromMemorySegment(I, bodies.id().segment(), at, ORDER)
                .lanewise(XOR, salt)
                .mul(SCRAMBLE);
        hash = hash.lanewise(XOR, hash.lanewise(LSHR, 15)).mul(SCRAMBLE);
        var draw = hash.lanewise(LSHR, 9)
                .or(Float.floatToRawIntBits(1f))
                .reinterpretAsFloats()
                .add(LEAST_DRAW - 1);
        var vx = fromMemorySegment(F, bodies.vx().segment(), at, ORDER);
        var vy = fromMemorySegment(F, bodies.vy().segment(), at, ORDER);
        var heldUp = broadcast(F, 1f).sub(vx.fma(vx, vy.mul(vy)).div(wanted2.mul(HELD_UP_BELOW * HELD_UP_BELOW)));
        var slide = y.fma(vx, x.neg().mul(vy));
        var size = draw.abs();
        draw = draw.blend(
                size.blend(size.neg(), slide.lt(0f)), wanted2.mul(SLIDING_ABOVE).lt(slide.abs()));
        MemorySegment seconds = breaking.secondsHeld.segment();
        var held = broadcast(F, 0f)
                .blend(
                        fromMemorySegment(F, seconds, at, ORDER).add(breaking.timeStep),
                        x.fma(vx, y.mul(vy)).lt(wanted2.mul(HELD_UP_BELOW)).and(steered));
        held.intoMemorySegment(seconds, at, ORDER);
        long blocked =
                notPressingOn(row, end, worker, held.compare(GT, PATIENCE).toLong());
        var tangent = broadcast(F, 0f)
                .blend(heldUp, VectorMask.fromLong(F, laneBits(blocked)).and(heldUp.compare(GT, 0f)))
                .fma(BLOCKED_TURN, FREE_TURN)
                .mul(draw);
        var cosine = broadcast(F, 1f).div(tangent.fma(tangent, broadcast(F, 1f)).sqrt());
        x.blend(y.fma(tangent, x).mul(cosine), steered).intoMemorySegment(xs, at, ORDER);
        y.blend(x.fma(tangent.neg(), y).mul(cosine), steered).intoMemorySegment(ys, at, ORDER);
    }
}

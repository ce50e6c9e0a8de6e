package dev.throng.models.modifiers.internal;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.I;
import static dev.throng.store.internal.VectorLanes.ORDER;
import static dev.throng.store.internal.VectorLanes.W;
import static dev.throng.store.internal.VectorLanes.laneBits;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;

import dev.throng.kernel.ChunkSystem;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** A step of {@link Stress} on vectors. */
record VectorStress(Stress stress) implements ChunkSystem {
    @Override
    public void run(int from, int to, int worker) {
        for (int first = from; first < to; first += W) {
            long lanes = ~lanesIn(first, Stress.CALM) & ((1L << Math.min(W, to - first)) - 1);
            if (lanes == 0) {
                continue;
            }
            long cooled = advance(first, lanes) & lanes & lanesIn(first, Stress.COOLING);
            for (; cooled != 0; cooled &= cooled - 1) {
                stress.phase.set(first + Long.numberOfTrailingZeros(cooled), Stress.CALM);
            }
            for (Stress.Property property : stress.properties) {
                apply(first, lanes, property);
            }
        }
    }

    private long lanesIn(int first, int phase) {
        return IntVector.fromMemorySegment(I, stress.phase.segment(), 4L * first, ORDER)
                .eq(phase)
                .toLong();
    }

    /** Returns the lanes whose level is now zero. */
    private long advance(int first, long lanes) {
        long at = 4L * first;
        var before = fromMemorySegment(F, stress.level.segment(), at, ORDER);
        var least = fromMemorySegment(F, stress.least.segment(), at, ORDER);
        var now = before.add(fromMemorySegment(F, stress.rise.segment(), at, ORDER));
        now = now.blend(least, now.lt(least)).blend(1f, broadcast(F, 1f).lt(now));
        before.blend(now, VectorMask.fromLong(F, laneBits(lanes))).intoMemorySegment(stress.level.segment(), at, ORDER);
        return now.eq(0f).toLong();
    }

    private void apply(int first, long lanes, Stress.Property property) {
        long at = 4L * first;
        var value = fromMemorySegment(F, stress.level.segment(), at, ORDER)
                .fma(
                        fromMemorySegment(F, property.change().segment(), at, ORDER),
                        fromMemorySegment(F, property.calm().segment(), at, ORDER))
                .add(property.rounding())
                .sub(property.rounding());
        fromMemorySegment(F, property.value().segment(), at, ORDER)
                .blend(value, VectorMask.fromLong(F, laneBits(lanes)))
                .intoMemorySegment(property.value().segment(), at, ORDER);
    }
}

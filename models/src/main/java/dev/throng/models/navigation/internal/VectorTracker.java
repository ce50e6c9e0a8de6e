package dev.throng.models.navigation.internal;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.ORDER;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.ChunkSystem;

/** The {@link Tracker}'s test and heights on vectors. Only agents near a portal go on to the mesh. */
final class VectorTracker implements ChunkSystem {
    private final Tracker tracker;
    private final Bodies bodies;

    VectorTracker(Tracker tracker) {
        this.tracker = tracker;
        bodies = tracker.bodies;
    }

    @Override
    public void run(int from, int to, int worker) {
        boolean setsHeights = tracker.setsHeights();
        for (int first = from; first < to; first += W) {
            long present = (1L << Math.min(W, to - first)) - 1;
            for (long due = ~lanesWithinLeeway(first, setsHeights) & present; due != 0; due &= due - 1) {
                tracker.look(first + Long.numberOfTrailingZeros(due));
            }
        }
    }

    private long lanesWithinLeeway(int first, boolean setsHeights) {
        long at = 4L * first;
        var dx = fromMemorySegment(F, bodies.x().segment(), at, ORDER)
                .sub(fromMemorySegment(F, tracker.anchorX.segment(), at, ORDER));
        var dy = fromMemorySegment(F, bodies.y().segment(), at, ORDER)
                .sub(fromMemorySegment(F, tracker.anchorY.segment(), at, ORDER));
        var within = dx.mul(dx).add(dy.mul(dy)).lt(fromMemorySegment(F, tracker.leewaySquared.segment(), at, ORDER));
        if (setsHeights) {
            var z = fromMemorySegment(F, tracker.anchorZ.segment(), at, ORDER)
                    .add(fromMemorySegment(F, tracker.slopeX.segment(), at, ORDER)
                            .mul(dx))
                    .add(fromMemorySegment(F, tracker.slopeY.segment(), at, ORDER)
                            .mul(dy));
            fromMemorySegment(F, bodies.z().segment(), at, ORDER)
                    .blend(z, within)
                    .intoMemorySegment(bodies.z().segment(), at, ORDER);
        }
        return within.toLong();
    }
}

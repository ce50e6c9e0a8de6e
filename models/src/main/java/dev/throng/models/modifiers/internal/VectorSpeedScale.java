package dev.throng.models.modifiers.internal;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.ORDER;
import static dev.throng.store.internal.VectorLanes.W;
import static dev.throng.store.internal.VectorLanes.laneBits;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.ChunkSystem;
import dev.throng.models.behaviour.Members;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/** {@link SpeedScale} on vectors. */
record VectorSpeedScale(Bodies bodies, Members members, float factor) implements ChunkSystem {
    @Override
    public void run(int from, int to, int worker) {
        for (int block = from; block < to; block += Long.SIZE) {
            long lanes = members.among(block, to);
            for (int first = block; lanes != 0; first += W, lanes >>>= W) {
                scale(bodies.preferredVx().segment(), first, lanes);
                scale(bodies.preferredVy().segment(), first, lanes);
            }
        }
    }

    private void scale(MemorySegment column, int first, long lanes) {
        var value = FloatVector.fromMemorySegment(F, column, 4L * first, ORDER);
        value.blend(value.mul(factor), VectorMask.fromLong(F, laneBits(lanes)))
                .intoMemorySegment(column, 4L * first, ORDER);
    }
}

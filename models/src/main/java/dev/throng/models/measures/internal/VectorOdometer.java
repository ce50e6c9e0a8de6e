package dev.throng.models.measures.internal;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.ORDER;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.ChunkSystem;
import java.lang.foreign.MemorySegment;

/** A step of the {@link Odometer} on vectors. */
record VectorOdometer(Odometer odometer) implements ChunkSystem {
    @Override
    public void run(int from, int to, int worker) {
        for (int first = from; first < to; first += W) {
            addDistance(4L * first);
            addTime(4L * first);
        }
    }

    private void addDistance(long at) {
        var vx = fromMemorySegment(F, odometer.bodies.vx().segment(), at, ORDER);
        var vy = fromMemorySegment(F, odometer.bodies.vy().segment(), at, ORDER);
        MemorySegment distance = odometer.distance.segment();
        vx.fma(vx, vy.mul(vy))
                .sqrt()
                .fma(broadcast(F, odometer.timeStep), fromMemorySegment(F, distance, at, ORDER))
                .intoMemorySegment(distance, at, ORDER);
    }

    private void addTime(long at) {
        Bodies bodies = odometer.bodies;
        var vx = fromMemorySegment(F, bodies.vx().segment(), at, ORDER);
        var vy = fromMemorySegment(F, bodies.vy().segment(), at, ORDER);
        var wishX = fromMemorySegment(F, bodies.preferredVx().segment(), at, ORDER);
        var wishY = fromMemorySegment(F, bodies.preferredVy().segment(), at, ORDER);
        var wishSquared = wishX.fma(wishX, wishY.mul(wishY));
        var atRest = wishSquared.lt(Odometer.AT_REST);
        var one = broadcast(F, 1f);
        var progress = vx.fma(wishX, vy.mul(wishY)).div(wishSquared);
        var bounded = progress.blend(one, one.lt(progress)).blend(-1f, progress.lt(-1f));
        var waited = fromMemorySegment(F, odometer.stepsWaited.segment(), at, ORDER);
        waited.blend(waited.add(one), atRest).intoMemorySegment(odometer.stepsWaited.segment(), at, ORDER);
        var lost = fromMemorySegment(F, odometer.stepsLost.segment(), at, ORDER);
        lost.add(one.sub(bounded)).blend(lost, atRest).intoMemorySegment(odometer.stepsLost.segment(), at, ORDER);
    }
}

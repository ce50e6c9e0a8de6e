package dev.throng.models.navigation.internal;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.I;
import static dev.throng.store.internal.VectorLanes.ORDER;
import static dev.throng.store.internal.VectorLanes.W;
import static dev.throng.store.internal.VectorLanes.laneBits;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.ChunkSystem;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** {@link MeshSteering} on vectors. */
final class VectorMeshSteering implements ChunkSystem {
    private final MeshSteering steering;
    private final Bodies bodies;
    private final Plans plans;

    VectorMeshSteering(MeshSteering steering) {
        this.steering = steering;
        bodies = steering.bodies;
        plans = steering.plans;
    }

    @Override
    public void run(int from, int to, int worker) {
        for (int first = from; first < to; first += W) {
            long steered = lanesSteered(first) & ((1L << Math.min(W, to - first)) - 1);
            if (steered == 0) {
                continue;
            }
            long stale = lanesStale(first);
            for (long due = (stale | lanesInAnotherCell(first)) & steered; due != 0; due &= due - 1) {
                int lane = Long.numberOfTrailingZeros(due);
                steering.planner.renew(first + lane, (stale >>> lane & 1) != 0, worker);
            }
            head(first, steered);
        }
    }

    private long lanesSteered(int first) {
        return IntVector.fromMemorySegment(I, steering.codes.segment(), 4L * first, ORDER)
                .eq(steering.code)
                .toLong();
    }

    private long lanesInAnotherCell(int first) {
        return ~IntVector.fromMemorySegment(I, steering.cells.segment(), 4L * first, ORDER)
                .eq(IntVector.fromMemorySegment(I, plans.plannedCell.segment(), 4L * first, ORDER))
                .toLong();
    }

    private long lanesStale(int first) {
        long at = 4L * first;
        var x = fromMemorySegment(F, bodies.x().segment(), at, ORDER);
        var y = fromMemorySegment(F, bodies.y().segment(), at, ORDER);
        var headingX = fromMemorySegment(F, plans.headingX.segment(), at, ORDER);
        var headingY = fromMemorySegment(F, plans.headingY.segment(), at, ORDER);
        var ended = fromMemorySegment(F, plans.endAlong.segment(), at, ORDER)
                .lt(x.mul(headingX).add(y.mul(headingY)));
        var drift =
                y.mul(headingX).sub(x.mul(headingY)).sub(fromMemorySegment(F, plans.midAcross.segment(), at, ORDER));
        var old = IntVector.fromMemorySegment(I, bodies.id().segment(), at, ORDER)
                .add((int) steering.world.step())
                .and(steering.renewalMask)
                .eq(0);
        return ended.or(broadcast(F, MeshSteering.MOST_DRIFT).lt(drift.abs())).toLong() | old.toLong();
    }

    private void head(int first, long lanes) {
        long at = 4L * first;
        var zero = broadcast(F, 0f);
        var one = broadcast(F, 1f);
        var steered = VectorMask.fromLong(F, laneBits(lanes));
        var dx = fromMemorySegment(F, plans.aimX.segment(), at, ORDER)
                .sub(fromMemorySegment(F, bodies.x().segment(), at, ORDER));
        var dy = fromMemorySegment(F, plans.aimY.segment(), at, ORDER)
                .sub(fromMemorySegment(F, bodies.y().segment(), at, ORDER));
        var turn = fromMemorySegment(F, plans.turn.segment(), at, ORDER);
        var distance = dx.mul(dx).add(dy.mul(dy)).sqrt();
        var inverse = one.div(distance.add(Float.MIN_NORMAL));
        var sine = turn.mul(inverse);
        sine = sine.blend(one, one.lt(sine)).blend(-1f, sine.lt(-1f));
        var cosine = one.sub(sine.mul(sine)).sqrt();
        var unitX = dx.mul(cosine).add(dy.mul(sine)).mul(inverse);
        var unitY = dy.mul(cosine).sub(dx.mul(sine)).mul(inverse);
        var speed = fromMemorySegment(F, bodies.speed().segment(), at, ORDER)
                .mul(fromMemorySegment(F, plans.pace.segment(), at, ORDER));
        var arriving = distance.mul(steering.stepsPerSecond).blend(zero, distance.lt(MeshSteering.CLOSE_ENOUGH));
        speed = speed.blend(arriving, turn.eq(zero).and(arriving.lt(speed)));
        fromMemorySegment(F, bodies.preferredVx().segment(), at, ORDER)
                .blend(unitX.mul(speed), steered)
                .intoMemorySegment(bodies.preferredVx().segment(), at, ORDER);
        fromMemorySegment(F, bodies.preferredVy().segment(), at, ORDER)
                .blend(unitY.mul(speed), steered)
                .intoMemorySegment(bodies.preferredVy().segment(), at, ORDER);

        var progress = fromMemorySegment(F, bodies.vx().segment(), at, ORDER)
                .mul(unitX)
                .add(fromMemorySegment(F, bodies.vy().segment(), at, ORDER).mul(unitY));
        var hindrance = broadcast(F, 1 - MeshSteering.HINDRANCE_IGNORED)
                .sub(progress.div(speed))
                .mul(MeshSteering.HINDRANCE_GAIN);
        hindrance = zero.blend(
                hindrance.blend(one, one.lt(hindrance)), zero.lt(speed).and(zero.lt(hindrance)));
        var crowding = fromMemorySegment(F, plans.crowding.segment(), at, ORDER);
        var rate = broadcast(F, steering.crowdingFall).blend(steering.crowdingRise, crowding.lt(hindrance));
        var changed = crowding.add(hindrance.sub(crowding).mul(rate));
        crowding.blend(changed.blend(zero, changed.lt(MeshSteering.LEAST_CROWDING)), steered)
                .intoMemorySegment(plans.crowding.segment(), at, ORDER);
    }
}

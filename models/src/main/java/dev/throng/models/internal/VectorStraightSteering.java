package dev.throng.models.internal;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.I;
import static dev.throng.store.internal.VectorLanes.ORDER;
import static dev.throng.store.internal.VectorLanes.W;
import static dev.throng.store.internal.VectorLanes.laneBits;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.ChunkSystem;
import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** Straight steering on vectors. Agents next to each other mostly share a goal, so it takes one goal at a time. */
final class VectorStraightSteering implements ChunkSystem {
    private final StraightSteering steering;
    private final Bodies bodies;
    private final Goals goals;
    private final float[][] offsetByWorker;

    VectorStraightSteering(StraightSteering steering, int workers) {
        this.steering = steering;
        bodies = steering.bodies;
        goals = steering.goals;
        offsetByWorker = new float[workers][];
        // Longer than needed, so that two workers never share a cache line.
        Arrays.setAll(offsetByWorker, worker -> new float[3 * W + 32]);
    }

    @Override
    public void run(int from, int to, int worker) {
        float[] offset = offsetByWorker[worker];
        for (int first = from; first < to; first += W) {
            long left = lanesSteered(first) & ((1L << Math.min(W, to - first)) - 1);
            while (left != 0) {
                int row = first + Long.numberOfTrailingZeros(left);
                int goal = goals.goal.get(row);
                long lanes = lanesHeadingFor(first, goal) & left;
                if (goal == Goals.OWN_POINT) {
                    offsetToOwnPoints(first, offset);
                    headAlong(first, lanes, offset);
                } else if (goal >= 0 && goals.target(goal).rings.isEmpty()) {
                    offsetToBox(first, goals.target(goal), offset);
                    headAlong(first, lanes, offset);
                } else {
                    lanes = Long.lowestOneBit(left);
                    steering.steer(row);
                }
                left &= ~lanes;
            }
        }
    }

    private long lanesSteered(int first) {
        return IntVector.fromMemorySegment(I, steering.codes.segment(), 4L * first, ORDER)
                .eq(steering.code)
                .toLong();
    }

    private long lanesHeadingFor(int first, int goal) {
        return IntVector.fromMemorySegment(I, goals.goal.segment(), 4L * first, ORDER)
                .eq(goal)
                .toLong();
    }

    private void offsetToOwnPoints(int first, float[] offset) {
        long at = 4L * first;
        fromMemorySegment(F, goals.x.segment(), at, ORDER)
                .sub(fromMemorySegment(F, bodies.x().segment(), at, ORDER))
                .intoArray(offset, 0);
        fromMemorySegment(F, goals.y.segment(), at, ORDER)
                .sub(fromMemorySegment(F, bodies.y().segment(), at, ORDER))
                .intoArray(offset, W);
        broadcast(F, 0f).intoArray(offset, 2 * W);
    }

    private void offsetToBox(int first, Target target, float[] offset) {
        long at = 4L * first;
        var dx = broadcast(F, target.x).sub(fromMemorySegment(F, bodies.x().segment(), at, ORDER));
        var dy = broadcast(F, target.y).sub(fromMemorySegment(F, bodies.y().segment(), at, ORDER));
        var body = fromMemorySegment(F, bodies.radius().segment(), at, ORDER);
        var cos = broadcast(F, target.cos);
        var u = dx.fma(cos, dy.mul(target.sin));
        var v = dy.fma(cos, dx.mul(-target.sin));
        var width = broadcast(F, target.halfWidth).sub(body);
        var height = broadcast(F, target.halfHeight).sub(body);
        var rim = broadcast(F, target.radius).sub(body);
        width = width.blend(0f, width.lt(0f));
        height = height.blend(0f, height.lt(0f));
        u = u.sub(u.blend(width.neg(), u.lt(width.neg())).blend(width, width.lt(u)));
        v = v.sub(v.blend(height.neg(), v.lt(height.neg())).blend(height, height.lt(v)));
        u.fma(cos, v.mul(-target.sin)).intoArray(offset, 0);
        v.fma(cos, u.mul(target.sin)).intoArray(offset, W);
        rim.blend(0f, rim.lt(0f)).intoArray(offset, 2 * W);
    }

    private void headAlong(int first, long lanes, float[] offset) {
        long at = 4L * first;
        var dx = fromArray(F, offset, 0);
        var dy = fromArray(F, offset, W);
        var length = dx.fma(dx, dy.mul(dy)).sqrt();
        var left = length.sub(fromArray(F, offset, 2 * W));
        var speed = fromMemorySegment(F, bodies.speed().segment(), at, ORDER);
        var arriving = left.mul(steering.stepsPerSecond);
        var scale = speed.blend(arriving, arriving.lt(speed)).div(length);
        var walking = broadcast(F, StraightSteering.CLOSE_ENOUGH).lt(left);
        var steered = VectorMask.fromLong(F, laneBits(lanes));
        fromMemorySegment(F, bodies.preferredVx().segment(), at, ORDER)
                .blend(broadcast(F, 0f).blend(dx.mul(scale), walking), steered)
                .intoMemorySegment(bodies.preferredVx().segment(), at, ORDER);
        fromMemorySegment(F, bodies.preferredVy().segment(), at, ORDER)
                .blend(broadcast(F, 0f).blend(dy.mul(scale), walking), steered)
                .intoMemorySegment(bodies.preferredVy().segment(), at, ORDER);
    }
}

package dev.throng.models.internal;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.ORDER;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;

import dev.throng.kernel.ChunkSystem;
import dev.throng.store.internal.StoredColumn;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.FloatVector;

/** The move stage on vectors. The few agents whose step could reach a wall are left to the scalar guard. */
final class VectorMove implements ChunkSystem {
    private final Motion motion;
    private final long[][] nearWallByWorker;

    VectorMove(Motion motion, int workers) {
        this.motion = motion;
        nearWallByWorker = new long[workers][MAX_ROWS / W];
    }

    @Override
    public void run(int from, int to, int worker) {
        accelerate(from, to);
        if (motion.surroundings.walls().size() == 0) {
            advance(motion.bodies.x().segment(), motion.bodies.vx().segment(), from, to);
            advance(motion.bodies.y().segment(), motion.bodies.vy().segment(), from, to);
            return;
        }
        long[] nearWall = nearWallByWorker[worker];
        advanceWhereClear(from, to, nearWall);
        for (int first = from; first < to; first += W) {
            for (long lanes = nearWall[(first - from) / W]; lanes != 0; lanes &= lanes - 1) {
                int row = first + Long.numberOfTrailingZeros(lanes);
                if (row < to) {
                    motion.moveNearWall(row, worker);
                }
            }
        }
    }

    private void accelerate(int from, int to) {
        MemorySegment nextVx = motion.nextVx.segment();
        MemorySegment nextVy = motion.nextVy.segment();
        MemorySegment vxs = motion.bodies.vx().segment();
        MemorySegment vys = motion.bodies.vy().segment();
        MemorySegment maxAccel = motion.maxAccel.segment();
        long maxAccelStride = StoredColumn.readOffset(motion.maxAccel, 1);
        float timeStep = motion.timeStep;
        for (int row = from; row < to; row += W) {
            long at = 4L * row;
            var vx = fromMemorySegment(F, nextVx, at, ORDER);
            var vy = fromMemorySegment(F, nextVy, at, ORDER);
            var sane = vx.fma(vx, vy.mul(vy)).lt(Motion.ABSURD_SPEED_SQUARED);
            vx = FloatVector.zero(F).blend(vx, sane);
            vy = FloatVector.zero(F).blend(vy, sane);
            var oldVx = fromMemorySegment(F, vxs, at, ORDER);
            var oldVy = fromMemorySegment(F, vys, at, ORDER);
            var changeX = vx.sub(oldVx);
            var changeY = vy.sub(oldVy);
            var changeSquared = changeX.fma(changeX, changeY.mul(changeY));
            var allowed =
                    fromMemorySegment(F, maxAccel, maxAccelStride * row, ORDER).mul(timeStep);
            var limited = allowed.mul(allowed).lt(changeSquared);
            var share = allowed.div(changeSquared.sqrt());
            vx.blend(changeX.fma(share, oldVx), limited).intoMemorySegment(vxs, at, ORDER);
            vy.blend(changeY.fma(share, oldVy), limited).intoMemorySegment(vys, at, ORDER);
        }
    }

    private void advance(MemorySegment positions, MemorySegment velocities, int from, int to) {
        var timeStep = FloatVector.broadcast(F, motion.timeStep);
        for (int row = from; row < to; row += W) {
            fromMemorySegment(F, velocities, 4L * row, ORDER)
                    .fma(timeStep, fromMemorySegment(F, positions, 4L * row, ORDER))
                    .intoMemorySegment(positions, 4L * row, ORDER);
        }
    }

    private void advanceWhereClear(int from, int to, long[] nearWall) {
        MemorySegment xs = motion.bodies.x().segment();
        MemorySegment ys = motion.bodies.y().segment();
        MemorySegment vxs = motion.bodies.vx().segment();
        MemorySegment vys = motion.bodies.vy().segment();
        MemorySegment clearance = motion.clearance.segment();
        var timeStep = FloatVector.broadcast(F, motion.timeStep);
        var margin = FloatVector.broadcast(F, Motion.SAFE_MARGIN);
        for (int row = from; row < to; row += W) {
            long at = 4L * row;
            var vx = fromMemorySegment(F, vxs, at, ORDER);
            var vy = fromMemorySegment(F, vys, at, ORDER);
            var x = fromMemorySegment(F, xs, at, ORDER);
            var y = fromMemorySegment(F, ys, at, ORDER);
            var near = fromMemorySegment(F, clearance, at, ORDER)
                    .lt(vx.abs().add(vy.abs()).fma(timeStep, margin));
            vx.fma(timeStep, x).blend(x, near).intoMemorySegment(xs, at, ORDER);
            vy.fma(timeStep, y).blend(y, near).intoMemorySegment(ys, at, ORDER);
            nearWall[(row - from) / W] = near.toLong();
        }
    }
}

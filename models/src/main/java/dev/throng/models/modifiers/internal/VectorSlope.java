package dev.throng.models.modifiers.internal;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.I;
import static dev.throng.store.internal.VectorLanes.ORDER;
import static dev.throng.store.internal.VectorLanes.W;
import static dev.throng.store.internal.VectorLanes.laneBits;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.F2I;
import static jdk.incubator.vector.VectorOperators.LE;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.ChunkSystem;
import dev.throng.spatial.internal.height.HeightGrid;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** The slope modifier on vectors. It finds a whole chunk's samples first, so that the gathers overlap. */
final class VectorSlope implements ChunkSystem {
    private final SlopeKernel slope;
    private final PlacedGrid placed;
    private final HeightGrid grid;
    private final Bodies bodies;
    private final int[][] samplesByWorker;
    private final long[][] lanesByWorker;

    VectorSlope(SlopeKernel slope, int workers) {
        this.slope = slope;
        placed = slope.placed();
        grid = placed.grid();
        bodies = slope.bodies();
        samplesByWorker = new int[workers][MAX_ROWS];
        lanesByWorker = new long[workers][MAX_ROWS / W];
    }

    @Override
    public void run(int from, int to, int worker) {
        int[] samples = samplesByWorker[worker];
        long[] lanes = lanesByWorker[worker];
        long members = 0;
        for (int first = from; first < to; first += W) {
            members = (first - from) % Long.SIZE == 0 ? slope.members().among(first, to) : members >>> W;
            long here = members & ((1L << W) - 1);
            lanes[(first - from) / W] = here == 0 ? 0 : here & locate(first, samples, first - from);
        }
        for (int first = from; first < to; first += W) {
            if (lanes[(first - from) / W] != 0) {
                adapt(first, lanes[(first - from) / W], samples, first - from);
            }
        }
    }

    /** Returns the lanes that are on the field; the others get sample 0. */
    private long locate(int first, int[] samples, int lane) {
        var scale = broadcast(F, placed.cellsPerMetre());
        var u = fromMemorySegment(F, bodies.x().segment(), 4L * first, ORDER)
                .fma(scale, broadcast(F, placed.uAtOrigin()));
        var v = fromMemorySegment(F, bodies.y().segment(), 4L * first, ORDER)
                .fma(scale, broadcast(F, placed.vAtOrigin()));
        var zero = broadcast(F, 0f);
        var covered = zero.compare(LE, u)
                .and(u.lt((float) grid.columns))
                .and(zero.compare(LE, v))
                .and(v.lt((float) grid.rows));
        var cellU = (IntVector) zero.blend(u, covered).convertShape(F2I, I, 0);
        var cellV = (IntVector) zero.blend(v, covered).convertShape(F2I, I, 0);
        var sample = cellV.mul(grid.columns).add(cellU);
        sample.add(sample).intoArray(samples, lane);
        return covered.toLong();
    }

    private void adapt(int first, long lanes, int[] samples, int lane) {
        long at = 4L * first;
        var downX = fromArray(F, grid.downhill, 0, samples, lane);
        var downY = fromArray(F, grid.downhill, 1, samples, lane);
        var vx = fromMemorySegment(F, bodies.preferredVx().segment(), at, ORDER);
        var vy = fromMemorySegment(F, bodies.preferredVy().segment(), at, ORDER);
        var zero = broadcast(F, 0f);
        var speed = vx.fma(vx, vy.mul(vy)).sqrt();
        var descent = downX.fma(vx, downY.mul(vy));
        var newSpeed = descent.fma(broadcast(F, slope.uphill()).blend(slope.downhill(), zero.lt(descent)), speed);
        var pull = speed.mul(slope.turn());
        var courseX = downX.fma(pull, vx);
        var courseY = downY.fma(pull, vy);
        var length = courseX.fma(courseX, courseY.mul(courseY)).sqrt();
        var walking = broadcast(F, SlopeKernel.NO_COURSE).lt(length).and(zero.lt(newSpeed));
        var scale = zero.blend(newSpeed.div(length), walking);
        var changed = VectorMask.fromLong(F, laneBits(lanes));
        vx.blend(courseX.mul(scale), changed)
                .intoMemorySegment(bodies.preferredVx().segment(), at, ORDER);
        vy.blend(courseY.mul(scale), changed)
                .intoMemorySegment(bodies.preferredVy().segment(), at, ORDER);
    }
}

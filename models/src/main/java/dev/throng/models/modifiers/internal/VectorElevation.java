package dev.throng.models.modifiers.internal;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.I;
import static dev.throng.store.internal.VectorLanes.ORDER;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.F2I;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LE;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.ChunkSystem;
import dev.throng.spatial.internal.height.HeightGrid;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Bilinear heights on vectors. It finds a whole chunk's cells first, so that the gathers overlap. */
final class VectorElevation implements ChunkSystem {
    private final PlacedGrid placed;
    private final HeightGrid grid;
    private final Bodies bodies;
    private final int[][] samplesByWorker;
    private final float[][] sharesByWorker;

    VectorElevation(Elevation elevation, int workers) {
        placed = elevation.placed;
        grid = placed.grid();
        bodies = elevation.bodies;
        samplesByWorker = new int[workers][MAX_ROWS];
        sharesByWorker = new float[workers][2 * MAX_ROWS];
    }

    @Override
    public void run(int from, int to, int worker) {
        int[] samples = samplesByWorker[worker];
        float[] shares = sharesByWorker[worker];
        for (int first = from; first < to; first += W) {
            locate(first, samples, shares, first - from);
        }
        for (int first = from; first < to; first += W) {
            interpolate(first, samples, shares, first - from);
        }
        for (int first = from; grid.zeroOutside && first < to; first += W) {
            dropOutside(first);
        }
    }

    private void locate(int first, int[] samples, float[] shares, int lane) {
        var scale = broadcast(F, placed.cellsPerMetre());
        var u = fromMemorySegment(F, bodies.x().segment(), 4L * first, ORDER)
                .fma(scale, broadcast(F, placed.uAtOrigin()));
        var v = fromMemorySegment(F, bodies.y().segment(), 4L * first, ORDER)
                .fma(scale, broadcast(F, placed.vAtOrigin()));
        var zero = broadcast(F, 0f);
        var lastU = broadcast(F, (float) (grid.columns - 1));
        var lastV = broadcast(F, (float) (grid.rows - 1));
        u = zero.blend(u, zero.lt(u)).blend(lastU, lastU.lt(u));
        v = zero.blend(v, zero.lt(v)).blend(lastV, lastV.lt(v));
        var cellU = ((IntVector) u.convertShape(F2I, I, 0)).min(grid.columns - 2);
        var cellV = ((IntVector) v.convertShape(F2I, I, 0)).min(grid.rows - 2);
        cellV.mul(grid.columns).add(cellU).intoArray(samples, lane);
        u.sub((FloatVector) cellU.convertShape(I2F, F, 0)).intoArray(shares, lane);
        v.sub((FloatVector) cellV.convertShape(I2F, F, 0)).intoArray(shares, MAX_ROWS + lane);
    }

    private void interpolate(int first, int[] samples, float[] shares, int lane) {
        float[] heights = grid.heights;
        var across = fromArray(F, shares, lane);
        var near = fromArray(F, heights, 0, samples, lane);
        var far = fromArray(F, heights, grid.columns, samples, lane);
        near = fromArray(F, heights, 1, samples, lane).sub(near).fma(across, near);
        far = fromArray(F, heights, grid.columns + 1, samples, lane).sub(far).fma(across, far);
        far.sub(near)
                .fma(fromArray(F, shares, MAX_ROWS + lane), near)
                .intoMemorySegment(bodies.z().segment(), 4L * first, ORDER);
    }

    private void dropOutside(int first) {
        long at = 4L * first;
        var scale = broadcast(F, placed.cellsPerMetre());
        var u = fromMemorySegment(F, bodies.x().segment(), at, ORDER).fma(scale, broadcast(F, placed.uAtOrigin()));
        var v = fromMemorySegment(F, bodies.y().segment(), at, ORDER).fma(scale, broadcast(F, placed.vAtOrigin()));
        var zero = broadcast(F, 0f);
        var covered = zero.compare(LE, u)
                .and(u.lt((float) grid.columns))
                .and(zero.compare(LE, v))
                .and(v.lt((float) grid.rows));
        zero.blend(fromMemorySegment(F, bodies.z().segment(), at, ORDER), covered)
                .intoMemorySegment(bodies.z().segment(), at, ORDER);
    }
}

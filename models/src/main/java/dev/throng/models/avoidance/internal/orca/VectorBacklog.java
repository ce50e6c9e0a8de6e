package dev.throng.models.avoidance.internal.orca;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.W;
import static dev.throng.store.internal.VectorLanes.laneBits;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import dev.throng.store.FloatColumn;
import java.util.Arrays;
import jdk.incubator.vector.VectorMask;

/**
 * Gathers the agents that need the fallback from several blocks, so that it runs with its lanes full. They are a few in
 * most blocks, and the fallback costs as much for one lane as for all.
 */
final class VectorBacklog {
    /** Appending writes a whole vector, so each row of the backlog is two vectors long. */
    private static final int ROW = 2 * W;

    private final FloatColumn nextVx;
    private final FloatColumn nextVy;
    private final VectorFallback fallback = new VectorFallback();
    private final HalfPlanes block = new HalfPlanes(W);
    private final int[] storeRows = new int[W];
    private final float[] maxSpeeds = new float[ROW];
    private float[] walls = new float[3 * ROW * 16];
    private final float[] neighbours = new float[3 * ROW * 32];
    private int wallRows;
    private int neighbourRows;
    private int count;

    VectorBacklog(FloatColumn nextVx, FloatColumn nextVy) {
        this.nextVx = nextVx;
        this.nextVy = nextVy;
    }

    /** May first solve those who wait; their blocks have been stored by now, so their results stay. */
    void add(HalfPlanes planes, float[] maxSpeed, long lanes, int firstRow) {
        if (count + Long.bitCount(lanes) > W) {
            solve();
        }
        if (walls.length < 3 * ROW * planes.wallRows) {
            walls = Arrays.copyOf(walls, 6 * ROW * planes.wallRows);
        }
        wallRows = Math.max(wallRows, planes.wallRows);
        neighbourRows = Math.max(neighbourRows, planes.rows - planes.wallRows);
        append(planes.values, 0, 3 * planes.wallRows, lanes, walls);
        append(planes.values, 3 * planes.wallRows, 3 * planes.rows, lanes, neighbours);
        append(maxSpeed, 0, 1, lanes, maxSpeeds);
        for (long left = lanes; left != 0; left &= left - 1) {
            storeRows[count++] = firstRow + Long.numberOfTrailingZeros(left);
        }
    }

    void solve() {
        if (count == 0) {
            return;
        }
        block.resize(wallRows, neighbourRows);
        moveIntoBlock(walls, 3 * wallRows, 0);
        moveIntoBlock(neighbours, 3 * neighbourRows, 3 * wallRows);
        fallback.findLeastViolation(block, maxSpeeds, (1L << count) - 1);
        for (int lane = 0; lane < count; lane++) {
            nextVx.set(storeRows[lane], fallback.vx[lane]);
            nextVy.set(storeRows[lane], fallback.vy[lane]);
        }
        count = 0;
        wallRows = 0;
        neighbourRows = 0;
    }

    private void append(float[] source, int fromVector, int toVector, long lanes, float[] target) {
        var kept = VectorMask.fromLong(F, laneBits(lanes));
        for (int vector = fromVector; vector < toVector; vector++) {
            fromArray(F, source, vector * W).compress(kept).intoArray(target, (vector - fromVector) * ROW + count);
        }
    }

    /** Leaves zeros behind, which are the rows that an agent with fewer half-planes than others does not fill. */
    private void moveIntoBlock(float[] source, int vectors, int firstVector) {
        for (int vector = 0; vector < vectors; vector++) {
            fromArray(F, source, vector * ROW).intoArray(block.values, (firstVector + vector) * W);
            broadcast(F, 0f).intoArray(source, vector * ROW);
        }
    }
}

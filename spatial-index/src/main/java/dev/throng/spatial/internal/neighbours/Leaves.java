package dev.throng.spatial.internal.neighbours;

import dev.throng.store.FloatColumn;
import java.util.Arrays;

/**
 * The rows cut into runs of at most 16, each with the box that its agents fill now. Both indexes are trees over these
 * leaves. Boxes are refitted in every step, so queries stay exact while the order of the rows grows stale.
 */
public final class Leaves {
    static final int ROWS = 16;

    final FloatColumn x, y, z;

    /** Whether heights are tracked. If not, every leaf spans all heights. */
    final boolean layered;

    /** The first row of each leaf, and after the last leaf the number of rows. */
    int[] start = new int[1];

    /** For each leaf, the leaf after the last one that continues it in space. Blocks of agents stop there. */
    int[] stretchEnd = new int[0];

    float[] minX = {}, maxX = {}, minY = {}, maxY = {}, minZ = {}, maxZ = {};
    int count;
    private final boolean vectorized;

    Leaves(FloatColumn x, FloatColumn y, FloatColumn z, boolean layered, boolean vectorized) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.layered = layered;
        this.vectorized = vectorized;
    }

    public int firstRow(int leaf) {
        return start[leaf];
    }

    /** The row after a leaf's last. */
    public int endRow(int leaf) {
        return start[leaf + 1];
    }

    /** The leaf that holds a row. */
    int leafOf(int row) {
        int low = 0;
        for (int span = count; span > 1; span -= span >>> 1) {
            low = start[low + (span >>> 1)] <= row ? low + (span >>> 1) : low;
        }
        return low;
    }

    void clear(int rows) {
        count = 0;
        reserve(rows / 8 + 16);
    }

    /** Appends a leaf that ends before {@code endRow}, as a stretch of its own. */
    void add(int endRow) {
        if (count == stretchEnd.length) {
            reserve(2 * count);
        }
        stretchEnd[count] = count + 1;
        start[++count] = endRow;
    }

    /** Makes one stretch of the leaves from {@code first} to the last. */
    void joinFrom(int first) {
        Arrays.fill(stretchEnd, first, count, count);
    }

    void closeGaps(int[] removedRows, int length) {
        int removed = 0;
        for (int leaf = 1; leaf <= count; leaf++) {
            while (removed < length && removedRows[removed] < start[leaf]) {
                removed++;
            }
            start[leaf] -= removed;
        }
    }

    boolean meets(int leaf, Box box) {
        return minX[leaf] <= box.maxX
                && maxX[leaf] >= box.minX
                && minY[leaf] <= box.maxY
                && maxY[leaf] >= box.minY
                && (!layered || (minZ[leaf] <= box.maxZ && maxZ[leaf] >= box.minZ));
    }

    void refit(int from, int to) {
        refit(x, from, to, minX, maxX);
        refit(y, from, to, minY, maxY);
        if (layered) {
            refit(z, from, to, minZ, maxZ);
        }
    }

    private void refit(FloatColumn column, int from, int to, float[] min, float[] max) {
        if (vectorized) {
            VectorExtents.find(column.segment(), start, from, to, min, max);
            return;
        }
        for (int leaf = from; leaf < to; leaf++) {
            min[leaf] = Float.POSITIVE_INFINITY;
            max[leaf] = Float.NEGATIVE_INFINITY;
            for (int row = start[leaf]; row < start[leaf + 1]; row++) {
                min[leaf] = Math.min(min[leaf], column.get(row));
                max[leaf] = Math.max(max[leaf], column.get(row));
            }
        }
    }

    private void reserve(int leaves) {
        if (stretchEnd.length < leaves) {
            int capacity = leaves + leaves / 4;
            start = Arrays.copyOf(start, capacity + 1);
            stretchEnd = Arrays.copyOf(stretchEnd, capacity);
            minX = new float[capacity];
            maxX = new float[capacity];
            minY = new float[capacity];
            maxY = new float[capacity];
            minZ = new float[capacity];
            maxZ = new float[capacity];
        }
    }
}

package dev.throng.spatial.internal.neighbours;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.I;
import static dev.throng.store.internal.VectorLanes.ORDER;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;

import com.carrotsearch.hppc.IntArrayList;
import dev.throng.store.FloatColumn;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** Everybody in a block's box, copied in store order into numbered slots that stay in the first-level cache. */
final class VectorCandidates {
    /** Room for a last vector, and for padding the last batch of keys. */
    static final int CAPACITY = Keys.SLOTS - 2 * Leaves.ROWS;

    final float[] x = new float[Keys.SLOTS + W];
    final float[] y = new float[x.length];
    final float[] z = new float[x.length];
    final float[][] values;
    int count;

    /** The slot of the block's first agent; the others follow it. */
    int ownSlot;

    private final NeighbourQuery query;
    private final FloatColumn[] fields;
    private final IntArrayList leaves = new IntArrayList(64);

    // The vectors of rows that had a candidate, and which lanes.
    private final int[] hitRow = new int[Keys.SLOTS];
    private final int[] hitLanes = new int[Keys.SLOTS];
    private int hits;

    VectorCandidates(NeighbourQuery query) {
        this.query = query;
        fields = query.fields().toArray(FloatColumn[]::new);
        values = new float[fields.length][x.length];
    }

    /** Stages positions. Returns false if there are more than {@code most}. The box must hold the block's agents. */
    boolean stage(Box box, int ownRow, int most) {
        query.index().query(box, leaves);
        int[] start = query.index().leaves().start;
        int[] found = leaves.buffer;
        count = 0;
        hits = 0;
        int i = 0;
        while (i < leaves.size()) {
            int from = start[found[i]];
            do {
                i++;
            } while (i < leaves.size() && found[i] == found[i - 1] + 1);
            if (!stageRows(box, from, start[found[i - 1] + 1], most)) {
                return false;
            }
        }
        findOwnSlot(ownRow);
        return true;
    }

    void stageHeights() {
        stageColumn(query.z().segment(), z);
    }

    void stageFields() {
        for (int field = 0; field < fields.length; field++) {
            stageColumn(fields[field].segment(), values[field]);
        }
    }

    /** Sets each row of {@code target} to the staged values in the slots that the same row of keys names. */
    void fetch(float[] staged, int[] keys, int rows, float[] target) {
        if (W == 16 && count <= 4 * W) {
            permuteFromFour(staged, keys, rows, target);
        } else if (W == 16 && count <= 6 * W) {
            permuteFromSix(staged, keys, rows, target);
        } else {
            for (int at = 0; at < rows * W; at++) {
                target[at] = staged[keys[at] & Keys.SLOTS - 1];
            }
        }
    }

    private boolean stageRows(Box box, int from, int to, int most) {
        MemorySegment xs = query.x().segment();
        MemorySegment ys = query.y().segment();
        int staged = count;
        int hit = hits;
        int row = from;
        while (row < to && staged <= most) {
            var px = fromMemorySegment(F, xs, 4L * row, ORDER);
            var py = fromMemorySegment(F, ys, 4L * row, ORDER);
            var keep = px.compare(GE, box.minX)
                    .and(px.compare(LE, box.maxX))
                    .and(py.compare(GE, box.minY))
                    .and(py.compare(LE, box.maxY))
                    .and(broadcast(F, 0f).addIndex(1).lt((float) (to - row)));
            px.compress(keep).intoArray(x, staged);
            py.compress(keep).intoArray(y, staged);
            int lanes = (int) keep.toLong();
            hitRow[hit] = row;
            hitLanes[hit] = lanes;
            hit += -lanes >>> 31;
            staged += Integer.bitCount(lanes);
            row += Math.min(W, to - row);
        }
        count = staged;
        hits = hit;
        return staged <= most;
    }

    private void findOwnSlot(int ownRow) {
        int slot = 0;
        for (int hit = 0; hit < hits; hit++) {
            int lanesBefore = Math.max(0, Math.min(W, ownRow - hitRow[hit]));
            slot += Integer.bitCount(hitLanes[hit] & (1 << lanesBefore) - 1);
        }
        ownSlot = slot;
    }

    private void stageColumn(MemorySegment column, float[] target) {
        int staged = 0;
        for (int hit = 0; hit < hits; hit++) {
            fromMemorySegment(F, column, 4L * hitRow[hit], ORDER)
                    .compress(VectorMask.fromLong(F, hitLanes[hit]))
                    .intoArray(target, staged);
            staged += Integer.bitCount(hitLanes[hit]);
        }
    }

    // Two-source permutes pick from 32 values each, which is several times faster than a hardware gather.

    private static void permuteFromFour(float[] staged, int[] keys, int rows, float[] target) {
        var a = fromArray(F, staged, 0).reinterpretAsInts();
        var b = fromArray(F, staged, W).reinterpretAsInts();
        var c = fromArray(F, staged, 2 * W).reinterpretAsInts();
        var d = fromArray(F, staged, 3 * W).reinterpretAsInts();
        for (int at = 0; at < rows * W; at += W) {
            var slot = IntVector.fromArray(I, keys, at).and(Keys.SLOTS - 1);
            slot.selectFrom(a, b)
                    .blend(slot.selectFrom(c, d), slot.compare(GE, 2 * W))
                    .reinterpretAsFloats()
                    .intoArray(target, at);
        }
    }

    private static void permuteFromSix(float[] staged, int[] keys, int rows, float[] target) {
        var a = fromArray(F, staged, 0).reinterpretAsInts();
        var b = fromArray(F, staged, W).reinterpretAsInts();
        var c = fromArray(F, staged, 2 * W).reinterpretAsInts();
        var d = fromArray(F, staged, 3 * W).reinterpretAsInts();
        var e = fromArray(F, staged, 4 * W).reinterpretAsInts();
        var f = fromArray(F, staged, 5 * W).reinterpretAsInts();
        for (int at = 0; at < rows * W; at += W) {
            var slot = IntVector.fromArray(I, keys, at).and(Keys.SLOTS - 1);
            slot.selectFrom(a, b)
                    .blend(slot.selectFrom(c, d), slot.compare(GE, 2 * W))
                    .blend(slot.selectFrom(e, f), slot.compare(GE, 4 * W))
                    .reinterpretAsFloats()
                    .intoArray(target, at);
        }
    }
}

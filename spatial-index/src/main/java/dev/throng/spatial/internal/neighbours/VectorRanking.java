package dev.throng.spatial.internal.neighbours;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.I;
import static dev.throng.store.internal.VectorLanes.ORDER;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.MAX;

import dev.throng.store.FloatColumn;
import dev.throng.store.internal.StoredColumn;
import jdk.incubator.vector.IntVector;

/** Ranks a block's candidates for each lane, and judges whether the box in which they were found was large enough. */
final class VectorRanking {
    /** Adding it rounds a small float to a whole number, which is then in the low bits. */
    private static final float ROUNDER = 0x1p23f;

    /** A row for each candidate. */
    final int[] keys = new int[Keys.SLOTS * W];

    /** A row for each rank; {@link Keys#NOBODY} beyond a lane's range or limit. */
    final int[] nearest = new int[(Neighbourhood.MOST_NEIGHBOURS + VectorSelection.PER_PASS) * W];

    /** How far each lane looks. */
    final float[] reach = new float[W];

    /** How far each lane had to look. */
    final float[] needed = new float[W];

    private final VectorOwn own;
    private final VectorCandidates candidates;
    private final int[] limits = new int[W];

    VectorRanking(VectorOwn own, VectorCandidates candidates) {
        this.own = own;
        this.candidates = candidates;
    }

    /** Returns the greatest limit. */
    int loadLimits(FloatColumn column, int first, int size) {
        var limit = fromMemorySegment(F, column.segment(), StoredColumn.readOffset(column, first), ORDER)
                .add(ROUNDER)
                .reinterpretAsInts()
                .sub(Float.floatToRawIntBits(ROUNDER))
                .max(0)
                .min(Neighbourhood.MOST_NEIGHBOURS)
                .blend(0, IntVector.zero(I).addIndex(1).compare(GE, size));
        limit.intoArray(limits, 0);
        return limit.reduceLanes(MAX);
    }

    /** A little further than was needed in the last step, so that a second try is rare. */
    void guessReach(FloatColumn lastNeeded, int first) {
        var guess =
                fromMemorySegment(F, lastNeeded.segment(), 4L * first, ORDER).fma(1.05f, 0.08f);
        var range = fromArray(F, own.range, 0).mul(ScalarSearch.SAFETY);
        range.blend(guess, guess.lt(range)).intoArray(reach, 0);
    }

    void reachWholeRange() {
        fromArray(F, own.range, 0).mul(ScalarSearch.SAFETY).intoArray(reach, 0);
    }

    /** Gives every candidate a key in every lane, except in its own. */
    void makeKeys(int size) {
        int count = candidates.count;
        float[] xs = candidates.x;
        float[] ys = candidates.y;
        var x = fromArray(F, own.x, 0);
        var y = fromArray(F, own.y, 0);
        var slots = IntVector.zero(I);
        for (int slot = 0; slot < count; slot++) {
            var dx = x.sub(xs[slot]);
            var dy = y.sub(ys[slot]);
            dx.fma(dx, dy.mul(dy))
                    .reinterpretAsInts()
                    .and(Keys.DISTANCE_BITS)
                    .or(slots)
                    .intoArray(keys, slot * W);
            slots = slots.add(1);
        }
        for (int lane = 0; lane < size; lane++) {
            keys[(candidates.ownSlot + lane) * W + lane] = Keys.NOBODY;
        }
        for (int spare = 0; spare < VectorSelection.BATCH - 1; spare++) {
            IntVector.broadcast(I, Keys.NOBODY).intoArray(keys, (count + spare) * W);
        }
    }

    void eraseOtherFloors(float height) {
        var z = fromArray(F, own.z, 0);
        for (int slot = 0; slot < candidates.count; slot++) {
            var away = z.sub(candidates.z[slot]).abs().compare(GT, height);
            IntVector.fromArray(I, keys, slot * W)
                    .blend(Keys.NOBODY, away.cast(I))
                    .intoArray(keys, slot * W);
        }
    }

    /** Picks each lane's nearest, notes how far that needed a look, and returns the rows that any lane fills. */
    int pickNearest(int greatestLimit) {
        VectorSelection.smallest(keys, candidates.count, nearest, greatestLimit);
        return greatestLimit > 0 && allAreFull(greatestLimit) ? greatestLimit : trimToRangeAndLimit(greatestLimit);
    }

    /** The usual case in a crowd: every lane has the greatest limit, and as many in range. */
    private boolean allAreFull(int greatestLimit) {
        var range = fromArray(F, own.range, 0);
        var last = IntVector.fromArray(I, nearest, (greatestLimit - 1) * W);
        var lastDistance = last.max(Keys.of(Keys.COINCIDENT_SQUARED))
                .add(Keys.SLOTS)
                .reinterpretAsFloats()
                .sqrt();
        lastDistance.mul(ScalarSearch.SAFETY).intoArray(needed, 0);
        return last.lt(range.mul(range)
                        .reinterpretAsInts()
                        .and(Keys.DISTANCE_BITS)
                        .sub(2 * Keys.SLOTS))
                .and(IntVector.fromArray(I, limits, 0).eq(greatestLimit))
                .allTrue();
    }

    private int trimToRangeAndLimit(int greatestLimit) {
        var range = fromArray(F, own.range, 0);
        var bound = range.mul(range).reinterpretAsInts().and(Keys.DISTANCE_BITS);
        var left = IntVector.fromArray(I, limits, 0);
        var last = IntVector.zero(I);
        for (int at = 0; at < greatestLimit * W; at += W) {
            var key = IntVector.fromArray(I, nearest, at);
            var taken = key.lt(bound).and(left.compare(GT, 0));
            IntVector.broadcast(I, Keys.NOBODY).blend(key, taken).intoArray(nearest, at);
            last = last.blend(key, taken);
            left = left.sub(1, taken);
        }
        // Adding rather than or-ing the slot bits gives the next distance up; the least is kept out of the denormals.
        var lastDistance = last.max(Keys.of(Keys.COINCIDENT_SQUARED))
                .add(Keys.SLOTS)
                .reinterpretAsFloats()
                .sqrt();
        lastDistance
                .blend(range, left.compare(GT, 0).cast(F).or(range.lt(lastDistance)))
                .mul(ScalarSearch.SAFETY)
                .intoArray(needed, 0);
        return IntVector.fromArray(I, limits, 0).sub(left).reduceLanes(MAX);
    }

    /** Moves the rows in which any lane has a candidate in range to the front of {@link #keys}; returns how many. */
    int pickAllInRange() {
        var range = fromArray(F, own.range, 0);
        var bound = range.mul(range).reinterpretAsInts().and(Keys.DISTANCE_BITS);
        int rows = 0;
        for (int slot = 0; slot < candidates.count; slot++) {
            var key = IntVector.fromArray(I, keys, slot * W);
            var taken = key.lt(bound);
            IntVector.broadcast(I, Keys.NOBODY).blend(key, taken).intoArray(keys, rows * W);
            rows += taken.anyTrue() ? 1 : 0;
        }
        return rows;
    }

    /** Whether some lane needed to look beyond the box. If so, such lanes reach further next time. */
    boolean widenIfShort(Box box) {
        var x = fromArray(F, own.x, 0);
        var y = fromArray(F, own.y, 0);
        var need = fromArray(F, needed, 0);
        var looked = fromArray(F, reach, 0);
        var tooShort = x.sub(box.minX)
                .lt(need)
                .or(broadcast(F, box.maxX).sub(x).lt(need))
                .or(y.sub(box.minY).lt(need))
                .or(broadcast(F, box.maxY).sub(y).lt(need))
                .and(looked.lt(need));
        var doubled = looked.fma(2f, 0.5f);
        looked.blend(need.blend(doubled, doubled.lt(need)), tooShort).intoArray(reach, 0);
        return tooShort.anyTrue();
    }

    /** Also returns the lanes that have a neighbour on their own point. */
    long fillDistances(int[] picked, Neighbourhood block) {
        var least = IntVector.broadcast(I, Keys.NOBODY);
        for (int at = 0; at < block.rows * W; at += W) {
            var key = IntVector.fromArray(I, picked, at);
            var dx = fromArray(F, block.dx, at);
            var dy = fromArray(F, block.dy, at);
            dx.fma(dx, dy.mul(dy))
                    .blend(Neighbourhood.ABSENT, key.eq(Keys.NOBODY).cast(F))
                    .intoArray(block.distanceSquared, at);
            least = least.min(key);
        }
        return least.lt(Keys.of(Keys.COINCIDENT_SQUARED)).toLong();
    }
}

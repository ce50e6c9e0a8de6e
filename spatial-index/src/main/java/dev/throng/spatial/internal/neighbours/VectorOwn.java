package dev.throng.spatial.internal.neighbours;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.I;
import static dev.throng.store.internal.VectorLanes.ORDER;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;

import dev.throng.store.FloatColumn;
import dev.throng.store.internal.StoredColumn;
import jdk.incubator.vector.IntVector;

/** The block's own agents. Spare lanes stand where the first does, but see nobody and no wall. */
final class VectorOwn {
    final float[] x = new float[W];
    final float[] y = new float[W];
    final float[] z = new float[W];
    final float[] range = new float[W];
    final int[] wallMask = new int[W];

    /** Around the agents; set only by {@link #loadHeightsAndMasks}. */
    final Box box = new Box();

    private final float[] noMargin = new float[W];
    private final NeighbourQuery query;

    VectorOwn(NeighbourQuery query) {
        this.query = query;
    }

    void load(int first, int size) {
        load(query.x(), first, size, query.x().get(first), x);
        load(query.y(), first, size, query.y().get(first), y);
        load(query.range(), first, size, 0, range);
    }

    /** What only floors and walls need. */
    void loadHeightsAndMasks(int first, int size) {
        load(query.z(), first, size, query.z().get(first), z);
        IntVector.zero(I)
                .blend(
                        IntVector.fromMemorySegment(
                                I, query.wallMask().segment(), StoredColumn.readOffset(query.wallMask(), first), ORDER),
                        IntVector.zero(I).addIndex(1).lt(size))
                .intoArray(wallMask, 0);
        surround(noMargin, box);
        box.minZ = VectorExtents.lowest(z, noMargin);
        box.maxZ = VectorExtents.highest(z, noMargin);
    }

    /** Sets the plan of a box to hold a square of each lane's margin about it. */
    void surround(float[] margin, Box around) {
        around.minX = Math.nextDown(VectorExtents.lowest(x, margin));
        around.maxX = Math.nextUp(VectorExtents.highest(x, margin));
        around.minY = Math.nextDown(VectorExtents.lowest(y, margin));
        around.maxY = Math.nextUp(VectorExtents.highest(y, margin));
    }

    /** Zeroes the spare lanes. */
    static void keepFirst(float[] lanes, int size) {
        broadcast(F, 0f)
                .blend(fromArray(F, lanes, 0), broadcast(F, 0f).addIndex(1).lt((float) size))
                .intoArray(lanes, 0);
    }

    private static void load(FloatColumn column, int first, int size, float spare, float[] lanes) {
        broadcast(F, spare)
                .blend(
                        fromMemorySegment(F, column.segment(), StoredColumn.readOffset(column, first), ORDER),
                        broadcast(F, 0f).addIndex(1).lt((float) size))
                .intoArray(lanes, 0);
    }
}

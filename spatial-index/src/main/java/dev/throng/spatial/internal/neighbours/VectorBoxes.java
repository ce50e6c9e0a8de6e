package dev.throng.spatial.internal.neighbours;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;

/** Tests a box against a vector of leaves at once: the twin of {@link Leaves#meets}. */
final class VectorBoxes {
    private VectorBoxes() {}

    static int lanes() {
        return W;
    }

    /** A bit for each leaf from {@code first}, and before {@code end}, that meets the box. */
    static int meeting(Leaves leaves, int first, int end, Box box) {
        long lanes = fromArray(F, leaves.minX, first)
                .compare(LE, box.maxX)
                .and(fromArray(F, leaves.maxX, first).compare(GE, box.minX))
                .and(fromArray(F, leaves.minY, first).compare(LE, box.maxY))
                .and(fromArray(F, leaves.maxY, first).compare(GE, box.minY))
                .toLong();
        if (leaves.layered) {
            lanes &= fromArray(F, leaves.minZ, first)
                    .compare(LE, box.maxZ)
                    .and(fromArray(F, leaves.maxZ, first).compare(GE, box.minZ))
                    .toLong();
        }
        return (int) lanes & (1 << Math.min(W, end - first)) - 1;
    }
}

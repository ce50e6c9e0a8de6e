package dev.throng.spatial.internal.neighbours;

import static dev.throng.store.internal.VectorLanes.I;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.IntVector;

/**
 * Finds each lane's smallest keys with a sorting network held in registers: under five compare-exchanges per candidate,
 * where insertion takes ten. The larger of two keys comes from an exclusive or, not from max, because Intel cores have
 * one port for 512-bit min and max but two for logic.
 */
final class VectorSelection {
    /** Keys are read in batches of this many rows; the caller pads the last with {@link Keys#NOBODY}. */
    static final int BATCH = 8;

    static final int PER_PASS = 10;

    private VectorSelection() {}

    /** Fills at least {@code wanted} rows of {@code nearest}, ascending. Spoils {@code keys} if that is over ten. */
    static void smallest(int[] keys, int candidates, int[] nearest, int wanted) {
        smallestTen(keys, candidates, nearest, 0);
        for (int row = PER_PASS; row < wanted; row += PER_PASS) {
            eraseTaken(keys, candidates, nearest, row - 1);
            smallestTen(keys, candidates, nearest, row);
        }
    }

    private static void eraseTaken(int[] keys, int candidates, int[] nearest, int lastRow) {
        var last = IntVector.fromArray(I, nearest, lastRow * W);
        for (int at = 0; at < candidates * W; at += W) {
            var key = IntVector.fromArray(I, keys, at);
            key.blend(Keys.NOBODY, key.compare(LE, last)).intoArray(keys, at);
        }
    }

    /** Each line of the network leaves the smaller of two keys in the first variable and the larger in the second. */
    @SuppressWarnings("AssignmentExpression") // a helper method that is not inlined would box its vectors
    private static void smallestTen(int[] keys, int candidates, int[] nearest, int firstRow) {
        IntVector k0 = IntVector.broadcast(I, Keys.NOBODY), k1 = k0, k2 = k0, k3 = k0, k4 = k0;
        IntVector k5 = k0, k6 = k0, k7 = k0, k8 = k0, k9 = k0;
        for (int at = 0; at < candidates * W; at += BATCH * W) {
            IntVector c0 = IntVector.fromArray(I, keys, at);
            IntVector c1 = IntVector.fromArray(I, keys, at + W);
            IntVector c2 = IntVector.fromArray(I, keys, at + 2 * W);
            IntVector c3 = IntVector.fromArray(I, keys, at + 3 * W);
            IntVector c4 = IntVector.fromArray(I, keys, at + 4 * W);
            IntVector c5 = IntVector.fromArray(I, keys, at + 5 * W);
            IntVector c6 = IntVector.fromArray(I, keys, at + 6 * W);
            IntVector c7 = IntVector.fromArray(I, keys, at + 7 * W);
            // Sort the batch.
            c2 = c0.lanewise(XOR, c2).lanewise(XOR, c0 = c0.min(c2));
            c3 = c1.lanewise(XOR, c3).lanewise(XOR, c1 = c1.min(c3));
            c6 = c4.lanewise(XOR, c6).lanewise(XOR, c4 = c4.min(c6));
            c7 = c5.lanewise(XOR, c7).lanewise(XOR, c5 = c5.min(c7));
            c4 = c0.lanewise(XOR, c4).lanewise(XOR, c0 = c0.min(c4));
            c5 = c1.lanewise(XOR, c5).lanewise(XOR, c1 = c1.min(c5));
            c6 = c2.lanewise(XOR, c6).lanewise(XOR, c2 = c2.min(c6));
            c7 = c3.lanewise(XOR, c7).lanewise(XOR, c3 = c3.min(c7));
            c1 = c0.lanewise(XOR, c1).lanewise(XOR, c0 = c0.min(c1));
            c3 = c2.lanewise(XOR, c3).lanewise(XOR, c2 = c2.min(c3));
            c5 = c4.lanewise(XOR, c5).lanewise(XOR, c4 = c4.min(c5));
            c7 = c6.lanewise(XOR, c7).lanewise(XOR, c6 = c6.min(c7));
            c4 = c2.lanewise(XOR, c4).lanewise(XOR, c2 = c2.min(c4));
            c5 = c3.lanewise(XOR, c5).lanewise(XOR, c3 = c3.min(c5));
            c4 = c1.lanewise(XOR, c4).lanewise(XOR, c1 = c1.min(c4));
            c6 = c3.lanewise(XOR, c6).lanewise(XOR, c3 = c3.min(c6));
            c2 = c1.lanewise(XOR, c2).lanewise(XOR, c1 = c1.min(c2));
            c4 = c3.lanewise(XOR, c4).lanewise(XOR, c3 = c3.min(c4));
            c6 = c5.lanewise(XOR, c6).lanewise(XOR, c5 = c5.min(c6));
            // Against the reversed batch, the smaller of each pair are the best ten: they rise, then fall.
            k2 = k2.min(c7);
            k3 = k3.min(c6);
            k4 = k4.min(c5);
            k5 = k5.min(c4);
            k6 = k6.min(c3);
            k7 = k7.min(c2);
            k8 = k8.min(c1);
            k9 = k9.min(c0);
            // A bitonic merge sorts them.
            k8 = k0.lanewise(XOR, k8).lanewise(XOR, k0 = k0.min(k8));
            k9 = k1.lanewise(XOR, k9).lanewise(XOR, k1 = k1.min(k9));
            k6 = k2.lanewise(XOR, k6).lanewise(XOR, k2 = k2.min(k6));
            k7 = k3.lanewise(XOR, k7).lanewise(XOR, k3 = k3.min(k7));
            k8 = k4.lanewise(XOR, k8).lanewise(XOR, k4 = k4.min(k8));
            k9 = k5.lanewise(XOR, k9).lanewise(XOR, k5 = k5.min(k9));
            k4 = k2.lanewise(XOR, k4).lanewise(XOR, k2 = k2.min(k4));
            k5 = k3.lanewise(XOR, k5).lanewise(XOR, k3 = k3.min(k5));
            k8 = k6.lanewise(XOR, k8).lanewise(XOR, k6 = k6.min(k8));
            k9 = k7.lanewise(XOR, k9).lanewise(XOR, k7 = k7.min(k9));
            k1 = k0.lanewise(XOR, k1).lanewise(XOR, k0 = k0.min(k1));
            k3 = k2.lanewise(XOR, k3).lanewise(XOR, k2 = k2.min(k3));
            k5 = k4.lanewise(XOR, k5).lanewise(XOR, k4 = k4.min(k5));
            k7 = k6.lanewise(XOR, k7).lanewise(XOR, k6 = k6.min(k7));
            k9 = k8.lanewise(XOR, k9).lanewise(XOR, k8 = k8.min(k9));
        }
        int at = firstRow * W;
        k0.intoArray(nearest, at);
        k1.intoArray(nearest, at + W);
        k2.intoArray(nearest, at + 2 * W);
        k3.intoArray(nearest, at + 3 * W);
        k4.intoArray(nearest, at + 4 * W);
        k5.intoArray(nearest, at + 5 * W);
        k6.intoArray(nearest, at + 6 * W);
        k7.intoArray(nearest, at + 7 * W);
        k8.intoArray(nearest, at + 8 * W);
        k9.intoArray(nearest, at + 9 * W);
    }
}

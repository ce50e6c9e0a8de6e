package dev.throng.kernel.internal;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.RandomStream;

/** A digest of the ids, positions and velocities. It is a sum, so the order of the rows does not matter. */
final class StateHash {
    private static final RandomStream DIGEST = new RandomStream(0, "state");

    private StateHash() {}

    static long of(Bodies bodies, int count) {
        long sum = 0;
        for (int row = 0; row < count; row++) {
            long hash = DIGEST.bits(
                    bodies.id().get(row), Float.floatToIntBits(bodies.z().get(row)));
            hash = DIGEST.bits(hash, pair(bodies.x().get(row), bodies.y().get(row)));
            sum += DIGEST.bits(hash, pair(bodies.vx().get(row), bodies.vy().get(row)));
        }
        return sum;
    }

    private static long pair(float first, float second) {
        return (long) Float.floatToIntBits(first) << 32 | Integer.toUnsignedLong(Float.floatToIntBits(second));
    }
}

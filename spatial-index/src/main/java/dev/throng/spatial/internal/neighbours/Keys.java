package dev.throng.spatial.internal.neighbours;

/**
 * How neighbours are ranked. A key is the high bits of a squared distance over a candidate's slot, so that comparing
 * integers sorts both at once. Distances within about 0.006% of each other therefore tie, and the earlier row wins.
 */
final class Keys {
    /** How many candidates the low bits can number. */
    static final int SLOTS = 1024;

    static final int DISTANCE_BITS = -SLOTS;

    /** Above every real key. Its slot is 0, so fetching it reads something harmless. */
    static final int NOBODY = Integer.MAX_VALUE & DISTANCE_BITS;

    /** Two centres nearer than the root of this have no direction between them. */
    static final float COINCIDENT_SQUARED = 0x1p-34f;

    private Keys() {}

    static int of(float distanceSquared) {
        return Float.floatToRawIntBits(distanceSquared) & DISTANCE_BITS;
    }
}

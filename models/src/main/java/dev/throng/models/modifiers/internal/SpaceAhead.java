package dev.throng.models.modifiers.internal;

import dev.throng.kernel.Access;

/** A way to estimate how much room somebody has for their next stride. */
interface SpaceAhead {
    /** The width of the lane that a walker needs, in metres. */
    float BODY_WIDTH = 0.48f;

    /** Density is judged this many metres ahead. */
    float LOOK_AHEAD = 1;

    /** Adds the columns that {@link #metres} reads. */
    Access access(Access others);

    /** Comes before a worker asks about rows of this chunk, which it does in rising order. */
    default void startChunk(int from, int to, int worker) {}

    /**
     * The room along a unit direction. Any answer of at least {@code enough} means the same to the caller, so work may
     * stop there.
     */
    float metres(int row, float directionX, float directionY, float enough, int worker);
}

package dev.throng.models.avoidance.internal;

import dev.throng.spatial.internal.neighbours.Neighbourhood;

/** The arithmetic of a pedestrian model, for one block of agents at a time. One instance per thread. */
public interface BlockKernel {
    /** Fills {@link Neighbourhood#wallRange}. Called only where the world has walls. */
    void chooseWallRange(Neighbourhood block);

    /** Fills {@link Neighbourhood#resultX} and {@link Neighbourhood#resultY}. */
    void chooseVelocities(Neighbourhood block);

    /** Called after the last block of a chunk is stored, for a kernel that puts some agents off until then. */
    default void finishChunk() {}
}

package dev.throng.spatial.internal.neighbours;

import dev.throng.spatial.internal.walls.WallIndex;
import dev.throng.store.FloatColumn;

/** Stages one block of agents after another in a {@link Neighbourhood}. One instance per thread. */
public interface NeighbourSearch {
    /** One agent to a lane if {@code vectorized}; otherwise the scalar twin, one agent at a time. */
    static NeighbourSearch of(NeighbourQuery query, boolean vectorized) {
        return vectorized ? new VectorSearch(query) : new ScalarSearch(query);
    }

    Neighbourhood block();

    /** Stages the neighbours of as many agents from row {@code first} as suit a block, and of none from {@code to}. */
    void stageNeighbours(int first, int to, WallIndex walls);

    /** Stages the walls within the block's {@link Neighbourhood#wallRange}, and its clearance. */
    void stageWalls(WallIndex walls);

    /** Writes one value for each agent of the block. */
    void store(float[] lanes, FloatColumn column);
}

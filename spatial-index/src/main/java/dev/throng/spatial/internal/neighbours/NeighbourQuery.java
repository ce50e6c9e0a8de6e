package dev.throng.spatial.internal.neighbours;

import dev.throng.store.FloatColumn;
import dev.throng.store.IntColumn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a model wants to know of each agent's surroundings. Floors and walls filter before the nearest are chosen.
 *
 * @param range each agent's neighbours are nearer than this
 * @param limit how many of the nearest each agent gets, at most 32; null for all in range
 * @param reach remembers how far the last neighbour was, as a first guess that never affects results
 * @param height agents further above or below than this are not neighbours; may be infinite
 * @param wallsHide whether agents behind a wall are left out
 * @param fields the neighbours' columns to fetch, beside their offsets
 */
public record NeighbourQuery(
        NeighbourIndex index,
        IntColumn id,
        IntColumn wallMask,
        FloatColumn range,
        @Nullable FloatColumn limit,
        FloatColumn reach,
        float height,
        boolean wallsHide,
        List<FloatColumn> fields) {

    FloatColumn x() {
        return index.leaves().x;
    }

    FloatColumn y() {
        return index.leaves().y;
    }

    FloatColumn z() {
        return index.leaves().z;
    }
}

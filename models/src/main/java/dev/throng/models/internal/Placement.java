package dev.throng.models.internal;

import dev.throng.kernel.World;
import dev.throng.spatial.Bounds;

/** Decides where and when the members of a group appear. */
public interface Placement {
    /** The part of the plan in which they appear. */
    Bounds bounds();

    /** Creates those who are there from the start, and adds systems for any who come later. */
    void populate(World world, Spawner spawner);
}

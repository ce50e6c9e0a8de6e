package dev.throng.models.behaviour;

import dev.throng.kernel.World;

/**
 * Changes preferred velocities after they are set. Those of a state come first, then those for everybody, then those
 * of a group. Immutable.
 */
@FunctionalInterface
public interface VelocityModifier {
    /** Adds systems to the adapt stage that change the preferred velocity of the members, and of nobody else. */
    void install(World world, Members members);
}

package dev.throng.kernel;

/** A pedestrian model: how agents get from the velocity that they prefer to the one that they take. */
public interface Model {
    /**
     * Adds a system to the avoid stage that fills the scratch columns {@code next_vx} and {@code next_vy}. The move
     * stage does the rest, and keeps centres from crossing walls whatever the model says.
     */
    void install(World world);
}

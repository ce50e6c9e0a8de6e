package dev.throng.models.measures.internal;

import dev.throng.kernel.World;

/** Picks the steps on which a sample is taken: evenly spaced, and as near to an interval as whole steps come. */
public record Cadence(World world, long steps) {
    public static Cadence every(World world, double seconds) {
        return new Cadence(world, Math.max(1, Math.round(seconds / world.timeStep())));
    }

    public boolean isDue() {
        return world.step() % steps == 0;
    }

    public double seconds() {
        return steps * world.timeStep();
    }
}

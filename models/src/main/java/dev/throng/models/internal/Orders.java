package dev.throng.models.internal;

import dev.throng.kernel.World;

/** What a scenario or a host tells a single agent to do. For serial code. */
public final class Orders {
    private Orders() {}

    /** Sends an agent to a shared target by the world's usual steering, and watches for its arrival. */
    public static void goTo(World world, int row, int target) {
        setOff(world, row);
        Goals.of(world).assign(row, target);
    }

    /** The same for a point of its own; {@code z} is NaN if any floor will do. */
    public static void goTo(World world, int row, float x, float y, float z) {
        setOff(world, row);
        Goals.of(world).assignPoint(row, x, y, z);
    }

    /** From now on the agent keeps the preferred velocity that it has. */
    public static void keepPreferredVelocity(World world, int row) {
        Steering.of(world).code.set(row, Steering.FIXED);
        Arrivals arrivals = world.findService(Arrivals.class);
        if (arrivals != null) {
            arrivals.unwatch(row);
        }
        Goals goals = world.findService(Goals.class);
        if (goals != null && goals.goal.get(row) != Goals.NONE) {
            goals.assign(row, Goals.NONE);
        }
    }

    private static void setOff(World world, int row) {
        Steering steering = Steering.of(world);
        if (steering.code.get(row) == Steering.FIXED) {
            steering.code.set(row, steering.toGoals());
        }
        Arrivals.of(world).watch(row);
    }
}

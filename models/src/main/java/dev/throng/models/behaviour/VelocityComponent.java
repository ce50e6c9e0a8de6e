package dev.throng.models.behaviour;

import dev.throng.kernel.Access;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.Stage;
import dev.throng.kernel.World;
import dev.throng.models.behaviour.internal.RowBlocks;
import dev.throng.models.internal.Steering;

/** How agents in a state get their preferred velocity. Immutable. */
@FunctionalInterface
public interface VelocityComponent {
    /** The code of the system that steers them, usually from {@link #addSteering}. */
    int steeringCode(World world);

    /** Sets the preferred velocity of some rows. Several threads call it at once, each with rows of its own. */
    @FunctionalInterface
    interface Kernel {
        /** Bit i of {@code rows} stands for the row {@code first + i}; {@code first} is a multiple of 16. */
        void steer(int first, long rows);
    }

    /**
     * Adds a system to the steer stage, and returns the code of the agents that it will be given.
     *
     * @param access the columns that the kernel uses, other than the preferred velocity
     */
    static int addSteering(World world, String name, Access access, Kernel kernel) {
        Steering steering = Steering.of(world);
        int code = steering.newCode();
        RowBlocks blocks = RowBlocks.of(world);
        Bodies bodies = world.bodies();
        Access all = access.reads(steering.code).updates(bodies.preferredVx(), bodies.preferredVy());
        world.addSystem(Stage.STEER, name, all, (from, to, worker) -> {
            for (int first = from; first < to; first += Long.SIZE) {
                long rows = blocks.equal(steering.code, code, first, RowBlocks.rows(first, to));
                if (rows != 0) {
                    kernel.steer(first, rows);
                }
            }
        });
        return code;
    }
}

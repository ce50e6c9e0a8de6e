package dev.throng.models.modifiers.internal;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.World;
import dev.throng.models.behaviour.Members;

/** One formation in one simulation. It is planned once a step, when the first of its modifiers runs. */
final class Formation {
    private final World world;
    private final Roster roster;
    private final Plan plan;
    private long plannedStep = -1;

    /** Gives the roster's members their slots, and the velocities that take them there. */
    interface Plan {
        void make();

        /** Hears of an agent that has just joined. */
        default void welcome(int row) {}
    }

    Formation(World world, Roster roster, Plan plan) {
        this.world = world;
        this.roster = roster;
        this.plan = plan;
    }

    void enlist(Members members) {
        roster.add(members);
        members.onJoin(row -> {
            roster.slot.set(row, Roster.NO_SLOT);
            plan.welcome(row);
        });
    }

    /** Sets the preferred velocity of those members who came by one modifier. */
    void steer(Members members) {
        if (plannedStep != world.step()) {
            plannedStep = world.step();
            roster.call();
            if (roster.size > 0) {
                plan.make();
            }
        }
        Bodies bodies = world.bodies();
        for (int member = 0; member < roster.size; member++) {
            int row = roster.rows[member];
            if (members.contains(row)) {
                bodies.preferredVx().set(row, roster.vx[member]);
                bodies.preferredVy().set(row, roster.vy[member]);
            }
        }
    }
}

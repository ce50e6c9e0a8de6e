package dev.throng.models.navigation.internal;

import dev.throng.kernel.Access;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.Stage;
import dev.throng.kernel.Switch;
import dev.throng.kernel.World;
import dev.throng.models.internal.Arrivals;
import dev.throng.models.internal.Goals;
import dev.throng.models.internal.Target;
import java.util.List;

/**
 * Lets agents with no goal, such as those with a fixed velocity, leave by any open exit that they enter. Those with a
 * goal leave only by that, so that people can start in one exit and walk to another.
 */
final class ExitStrays {
    private ExitStrays() {}

    static void install(World world, List<Exits.Door> doors) {
        Bodies bodies = world.bodies();
        Goals goals = Goals.of(world);
        Access access = Access.none().reads(goals.goal, bodies.x(), bodies.y(), bodies.z());
        Switch system = world.addSystem(Stage.OBSERVE, "leave without a goal", access, (from, to, worker) -> {
            for (int row = from; row < to; row++) {
                if (goals.goal.get(row) == Goals.NONE && isInAnExit(bodies, row, doors)) {
                    world.leave(row, worker);
                }
            }
        });
        system.setOn(false);
        goals.onChange(row -> {
            if (goals.goal.get(row) == Goals.NONE) {
                system.setOn(true);
            }
        });
    }

    private static boolean isInAnExit(Bodies bodies, int row, List<Exits.Door> doors) {
        for (int i = 0; i < doors.size(); i++) {
            Target exit = doors.get(i).target;
            if (doors.get(i).open
                    && exit.contains(bodies.x().get(row), bodies.y().get(row))
                    && !(Math.abs(exit.z - bodies.z().get(row)) > Arrivals.SAME_LEVEL)) {
                return true;
            }
        }
        return false;
    }
}

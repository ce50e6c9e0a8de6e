package dev.throng.models.internal;

import dev.throng.kernel.Access;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.Stage;
import dev.throng.kernel.World;
import dev.throng.store.IntColumn;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Notices who has reached the goal that the scenario or the host gave them. At an exit they leave; anywhere else they
 * stay, and count as finished until they get another goal. Behaviours that judge arrival themselves do not use it.
 */
public final class Arrivals {
    /** Heights that differ by less belong to one floor. */
    public static final float SAME_LEVEL = 1.5f;

    private static final float NEAR_A_POINT = 0.3f;
    private static final int UNWATCHED = 0;
    private static final int ON_THE_WAY = 1;
    private static final int ARRIVED = 2;

    private final World world;
    private final Goals goals;
    private final IntColumn progress;
    private final AtomicInteger arrived = new AtomicInteger();

    private Arrivals(World world) {
        this.world = world;
        goals = Goals.of(world);
        progress = world.intColumn("arrival", UNWATCHED);
        Bodies bodies = world.bodies();
        Access access = Access.none()
                .reads(bodies.x(), bodies.y(), bodies.z(), goals.goal, goals.x, goals.y, goals.z)
                .updates(progress);
        world.addSystem(Stage.OBSERVE, "arrivals", access, this::check);
        world.countSettled(arrived::get);
        world.onLeave(this::unwatch);
    }

    public static Arrivals of(World world) {
        return world.service(Arrivals.class, Arrivals::new);
    }

    /** Starts to watch an agent that has a new goal. For serial code. */
    public void watch(int row) {
        unwatch(row);
        progress.set(row, ON_THE_WAY);
    }

    /** For serial code. */
    public void unwatch(int row) {
        if (progress.get(row) == ARRIVED) {
            arrived.decrementAndGet();
        }
        progress.set(row, UNWATCHED);
    }

    private void check(int from, int to, int worker) {
        Bodies bodies = world.bodies();
        int newlyArrived = 0;
        for (int row = from; row < to; row++) {
            if (progress.get(row) != ON_THE_WAY
                    || !reached(row, bodies.x().get(row), bodies.y().get(row))
                    || !goals.onSameLevel(row, bodies.z().get(row))) {
                continue;
            }
            int goal = goals.goal.get(row);
            if (goal >= 0 && goals.target(goal).exit) {
                world.leave(row, worker);
            } else {
                progress.set(row, ARRIVED);
                newlyArrived++;
            }
        }
        if (newlyArrived > 0) {
            arrived.addAndGet(newlyArrived);
        }
    }

    private boolean reached(int row, float x, float y) {
        int goal = goals.goal.get(row);
        if (goal >= 0) {
            Target target = goals.target(goal);
            if (target.halfWidth + target.halfHeight + target.radius > 0) {
                return target.contains(x, y);
            }
        }
        return goals.distance(row, x, y) <= NEAR_A_POINT;
    }
}

package dev.throng.io.internal.picture;

import dev.throng.Simulation;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.Feature;
import dev.throng.kernel.World;
import dev.throng.models.internal.Goals;
import dev.throng.models.internal.Target;
import dev.throng.models.people.internal.Entrances;
import dev.throng.spatial.Bounds;

/** Guesses, at the start of a run without floors, where it will take place. */
final class OpenPlane {
    /** The margin, as a share of the longer side and in metres. */
    private static final double MARGIN_SHARE = 0.1, LEAST_MARGIN = 3;

    /** How far ahead a fixed preferred velocity is followed if the scenario has no duration. */
    private static final double SECONDS_AHEAD = 30;

    private OpenPlane() {}

    /** Round all people, goals, sources and features, in metres from the origin. */
    static Bounds bounds(Simulation simulation) {
        World world = simulation.world();
        Bounds all = people(world, simulation.scenario().duration().orElse(SECONDS_AHEAD))
                .plus(goals(world))
                .plus(Entrances.bounds(world));
        for (Feature feature : simulation.scenario().features()) {
            Bounds own = feature.bounds();
            all = all.plus(new Bounds(
                    own.minX() - world.originX(),
                    own.minY() - world.originY(),
                    own.maxX() - world.originX(),
                    own.maxY() - world.originY()));
        }
        all = all.isEmpty() ? Bounds.of(0, 0) : all;
        double margin =
                Math.max(LEAST_MARGIN, MARGIN_SHARE * Math.max(all.maxX() - all.minX(), all.maxY() - all.minY()));
        return new Bounds(all.minX() - margin, all.minY() - margin, all.maxX() + margin, all.maxY() + margin);
    }

    private static Bounds people(World world, double seconds) {
        Bodies bodies = world.bodies();
        Bounds all = Bounds.NONE;
        for (int row = 0; row < world.count(); row++) {
            double x = bodies.x().get(row);
            double y = bodies.y().get(row);
            all = all.plus(Bounds.of(x, y))
                    .plus(Bounds.of(
                            x + seconds * bodies.preferredVx().get(row),
                            y + seconds * bodies.preferredVy().get(row)));
        }
        return all;
    }

    private static Bounds goals(World world) {
        Goals goals = world.findService(Goals.class);
        Bounds all = Bounds.NONE;
        for (int row = 0; goals != null && row < world.count(); row++) {
            if (goals.goal.get(row) == Goals.OWN_POINT) {
                all = all.plus(Bounds.of(goals.x.get(row), goals.y.get(row)));
            }
        }
        for (int number = 0; goals != null && number < goals.targetCount(); number++) {
            Target target = goals.target(number);
            if (Float.isFinite(target.x + target.y)) {
                all = all.plus(Bounds.of(target.x, target.y));
            }
        }
        return all;
    }
}

package dev.throng.models.modifiers.internal;

import dev.throng.Agent;
import dev.throng.Goal;
import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.kernel.Feature;
import dev.throng.kernel.Trait;
import dev.throng.kernel.element.ElementCatalog;
import dev.throng.kernel.element.Table;
import dev.throng.models.avoidance.internal.NoAvoidance;
import dev.throng.models.behaviour.VelocityModifier;
import dev.throng.store.FloatColumn;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What the tests of the modifiers share. */
final class Scenes {
    static final ElementCatalog CATALOG = ElementCatalog.load();

    private Scenes() {}

    static VelocityModifier modifier(String name, Map<String, ?> values) {
        return CATALOG.create(VelocityModifier.class, name, values);
    }

    static Feature forEverybody(VelocityModifier... modifiers) {
        return CATALOG.create(Feature.class, "modifiers", Map.of("modifiers", List.of(modifiers)));
    }

    static Trait own(VelocityModifier... modifiers) {
        return CATALOG.create(Trait.class, "modifiers", Map.of("modifiers", List.of(modifiers)));
    }

    /** Nobody avoids anybody, so each velocity is the preferred one. */
    static Simulation ghosts(Feature... features) {
        Scenario scenario = Scenario.empty().withTimeStep(0.1).withModel(new NoAvoidance());
        for (Feature feature : features) {
            scenario = scenario.with(feature);
        }
        return Simulation.builder(scenario).threads(1).checked(true).build();
    }

    static Agent walkingEast(double x, double y, double speed) {
        return Agent.at(x, y).speed(speed).headingFor(Goal.point(x + 500, y));
    }

    /** From x, y, x, y and so on. */
    static Table points(double... xy) {
        double[] x = new double[xy.length / 2];
        double[] y = new double[x.length];
        Arrays.setAll(x, i -> xy[2 * i]);
        Arrays.setAll(y, i -> xy[2 * i + 1]);
        return new Table(Map.of("x", x, "y", y));
    }

    static void run(Simulation simulation, double seconds) {
        for (long left = Math.round(seconds / simulation.world().timeStep()); left > 0; left--) {
            simulation.step();
        }
    }

    static double value(Simulation simulation, String column, int id) {
        FloatColumn values =
                (FloatColumn) Objects.requireNonNull(simulation.world().findColumn(column));
        return values.get(simulation.world().rowOf(id));
    }

    static double speedOf(Simulation simulation, int id) {
        return Math.hypot(simulation.agents().vx(id), simulation.agents().vy(id));
    }
}

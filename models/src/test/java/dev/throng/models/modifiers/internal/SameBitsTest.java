package dev.throng.models.modifiers.internal;

import static dev.throng.models.modifiers.internal.Scenes.CATALOG;
import static dev.throng.models.modifiers.internal.Scenes.modifier;
import static dev.throng.models.modifiers.internal.Scenes.own;
import static dev.throng.models.modifiers.internal.Scenes.points;
import static org.assertj.core.api.Assertions.assertThat;

import dev.throng.Goal;
import dev.throng.Group;
import dev.throng.Obstacle;
import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.kernel.Feature;
import dev.throng.kernel.element.Distribution;
import dev.throng.models.behaviour.Action;
import dev.throng.models.behaviour.Condition;
import dev.throng.models.behaviour.GoalSelector;
import dev.throng.models.behaviour.VelocityModifier;
import dev.throng.models.modifiers.Terrain;
import dev.throng.spatial.Area;
import dev.throng.spatial.Bounds;
import dev.throng.spatial.HeightField;
import dev.throng.spatial.internal.height.HeightGrid;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every modifier at once, on terrain that only part of the crowd stands on. */
class SameBitsTest {
    @Property(tries = 3, seed = "4")
    void vectorKernelsAndThreadsChangeNoBit(@ForAll int seed) {
        Scenario scenario = everything(seed);
        String scalar = outcome(
                Simulation.builder(scenario).threads(1).vectorized(false).checked(true));

        assertThat(outcome(Simulation.builder(scenario).threads(1).checked(true)))
                .isEqualTo(scalar);
        assertThat(outcome(Simulation.builder(scenario).threads(3))).isEqualTo(scalar);
    }

    private static String outcome(Simulation.Builder builder) {
        try (Simulation simulation = builder.build()) {
            simulation.add(Obstacle.solid(Area.rectangle(-1, 10.5, 6, 11)));
            Scenes.run(simulation, 2.5);
            return simulation.stateHash()
                    + IntStream.range(0, simulation.agents().count())
                            .mapToObj(simulation.agents()::z)
                            .toList();
        }
    }

    private static Scenario everything(int seed) {
        HeightGrid hills = HeightGrid.of(HeightField.hills(new Bounds(-6, -7, 8, 5), 6, 20, seed));
        HeightGrid ground =
                new HeightGrid(hills.heights, hills.columns, hills.cellSize, hills.x, hills.y, seed % 2 == 0);
        return Scenario.empty()
                .withSeed(seed)
                .withTimeStep(0.1)
                .with(Terrain.of(ground))
                .with(behaviour())
                .with(group(150, modifier("speed_scale", Map.of("factor", 0.7))))
                .with(group(221, modifier("density_speed", Map.of("stride_factor", Distribution.uniform(0.6, 1.6)))))
                .with(group(170, modifier("density_speed", Map.of("density", "neighbours"))))
                .with(group(3, modifier("formation", Map.of("points", points(0, 0, 1, 0, 0, 1)))))
                .with(group(2, modifier("formation", Map.of("points", points(0, 1, 0, -1), "placement", "fixed"))))
                .with(Group.of(9, Area.rectangle(-20, 0, -15, 5)).headingFor(Goal.point(0, 0)));
    }

    private static Group group(int count, VelocityModifier modifier) {
        return Group.of(count, Area.rectangle(-10, -10, 10, 10)).with(own(modifier));
    }

    private static Feature behaviour() {
        GoalSelector across = CATALOG.create(GoalSelector.class, "mirror", Map.of("x", true, "y", true));
        Condition soon = CATALOG.create(Condition.class, "timer", Map.of("seconds", Distribution.uniform(0, 2)));
        Action timed = CATALOG.create(
                Action.class,
                "timed_stress",
                Map.of("duration", 1.5, "on_exit", "cool_down", "cool_down", 1, "neighbours_change", -4));
        Action near = CATALOG.create(
                Action.class, "distance_stress", Map.of("source", Map.of("circle", List.of(0, 0, 2)), "outer", 6));
        List<?> states = List.of(
                Map.of("name", "a", "goal", across, "actions", timed, "transitions", Map.of("when", soon, "then", "b")),
                Map.of("name", "b", "goal", across, "transitions", Map.of("when", soon, "then", "c")),
                Map.of("name", "c", "goal", across, "actions", near));
        return CATALOG.create(Feature.class, "behaviour", Map.of("states", states, "start", "a"));
    }
}

package dev.throng.models.modifiers.internal;

import static dev.throng.models.modifiers.internal.Scenes.CATALOG;
import static dev.throng.models.modifiers.internal.Scenes.ghosts;
import static dev.throng.models.modifiers.internal.Scenes.run;
import static dev.throng.models.modifiers.internal.Scenes.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.throng.Agent;
import dev.throng.Simulation;
import dev.throng.kernel.Feature;
import dev.throng.kernel.element.Point;
import dev.throng.models.behaviour.Action;
import dev.throng.models.behaviour.Condition;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StressTest {
    /** The state lasts 5 s of the 10 to full stress; cooling from full takes 8. */
    @ParameterizedTest
    @CsvSource({"reset, 0, 0", "cool_down, 0.25, 0", "pause, 0.5, 0.5", "continue, 0.7, 1"})
    void timedStressRisesAndEndsAsAsked(String onExit, double twoSecondsAfter, double muchLater) {
        Action stress = CATALOG.create(
                Action.class,
                "timed_stress",
                Map.of("duration", 10, "cool_down", 8, "on_exit", onExit, "speed_change", 2, "radius_change", -5));
        try (Simulation simulation = stressedFor(5, stress, List.of())) {
            run(simulation, 2);
            assertLevel(simulation, 0.2);
            run(simulation, 5);
            assertLevel(simulation, twoSecondsAfter);
            run(simulation, 20);
            assertLevel(simulation, muchLater);
            assertThat(simulation.agents().radius(0)).isPositive();
        }
    }

    @Test
    void stressAndTheCalmValuesCarryOverToTheNextState() {
        Map<String, ?> values = Map.of("duration", 10, "on_exit", "pause", "speed_change", 2);
        Action stress = CATALOG.create(Action.class, "timed_stress", values);
        try (Simulation simulation = stressedFor(3, stress, List.of(stress))) {
            run(simulation, 8);
            assertLevel(simulation, 0.8);
        }
    }

    @ParameterizedTest
    @CsvSource({"linear, 0.75", "quadratic, 0.5625"})
    void stressFollowsNearnessAndFadesAfterwards(String falloff, double atThreeMetres) {
        Action stress = CATALOG.create(
                Action.class,
                "distance_stress",
                Map.of(
                        "source", Map.of("point", new Point(3, 0)),
                        "inner", 2,
                        "outer", 6,
                        "falloff", falloff,
                        "cool_down", 10,
                        "speed_change", 2));
        try (Simulation simulation = stressedFor(100, stress, List.of())) {
            run(simulation, 1);
            assertLevel(simulation, atThreeMetres);
            simulation.agents().teleport(0, 2, 0);
            run(simulation, 1);
            assertLevel(simulation, 1);
            simulation.agents().teleport(0, 50, 0);
            run(simulation, 4);
            assertLevel(simulation, 0.6);
        }
    }

    private static Simulation stressedFor(double seconds, Action first, List<Action> afterwards) {
        Condition timer = CATALOG.create(Condition.class, "timer", Map.of("seconds", seconds));
        List<?> states = List.of(
                Map.of("name", "first", "actions", first, "transitions", Map.of("when", timer, "then", "second")),
                Map.of("name", "second", "actions", afterwards));
        Simulation simulation =
                ghosts(CATALOG.create(Feature.class, "behaviour", Map.of("states", states, "start", "first")));
        simulation.add(Agent.at(0, 0).speed(1));
        return simulation;
    }

    private static void assertLevel(Simulation simulation, double level) {
        assertThat(value(simulation, "stress", 0)).isCloseTo(level, within(1e-4));
        assertThat(value(simulation, "speed", 0)).isCloseTo(1 + 2 * level, within(1e-4));
    }
}

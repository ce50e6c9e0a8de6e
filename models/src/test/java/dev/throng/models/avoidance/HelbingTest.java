package dev.throng.models.avoidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.throng.Agent;
import dev.throng.Goal;
import dev.throng.Group;
import dev.throng.Obstacle;
import dev.throng.Simulation;
import dev.throng.kernel.Model;
import dev.throng.kernel.element.ElementCatalog;
import dev.throng.spatial.Area;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The implicit step: stable where the explicit one is not, and true to the equations all the same. */
class HelbingTest {
    private static Simulation.Builder builder(Model model, double timeStep) {
        return Simulation.builder().model(model).timeStep(timeStep).vectorized(false);
    }

    private static void run(Simulation simulation, double seconds) {
        while (simulation.time() < seconds && !simulation.finished()) {
            simulation.step();
        }
    }

    /** Each of 30 in a file pushes with m v / τ, and the first bears it all. */
    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.05})
    void aFilePressedAgainstAWallComesToRestWhereForcesBalance(double timeStep) {
        try (Simulation simulation = builder(Helbing.defaults(), timeStep).build()) {
            pressFileAgainstWall(simulation);
            double overlap = 0.2 - simulation.agents().x(0);
            assertThat(2000 * Math.exp(overlap / 0.08) + 120_000 * overlap)
                    .isCloseTo(30 * 80 / 0.5, withinPercentage(1));
            assertThat(simulation.agents().vx(29)).isCloseTo(0, within(0.01));
        }
    }

    /** Long steps make a pressed crowd sluggish, so that it sways for longer, but nobody is thrown out. */
    @Test
    void aLongStepKeepsTheFileCalm() {
        try (Simulation simulation = builder(Helbing.defaults(), 0.25).build()) {
            pressFileAgainstWall(simulation);
            for (int id = 1; id < 30; id++) {
                assertThat(simulation.agents().x(id) - simulation.agents().x(id - 1))
                        .isBetween(0.3, 0.8);
                assertThat(simulation.agents().vx(id)).isCloseTo(0, within(0.2));
            }
        }
    }

    private static void pressFileAgainstWall(Simulation simulation) {
        simulation.add(Obstacle.wall(0, -5, 0, 5));
        for (int i = 0; i < 30; i++) {
            simulation.add(Agent.at(0.3 + 0.5 * i, 0).radius(0.2).preferredVelocity(-1, 0));
        }
        run(simulation, 150);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void frictionDragsBothTowardsOneVelocity(double side) {
        try (Simulation simulation = builder(Helbing.defaults(), 1e-5).build()) {
            simulation.add(Agent.at(0, 0).radius(0.2).velocity(0, side).preferredVelocity(0, side));
            simulation.add(Agent.at(0.35, 0).radius(0.2).preferredVelocity(0, 0));
            simulation.step();
            double friction = 240_000 * 0.05 * side / 80 * 1e-5;
            double pressure = (2000 * Math.exp(0.05 / 0.08) + 120_000 * 0.05) / 80 * 1e-5;
            assertThat(simulation.agents().vy(1)).isCloseTo(friction, withinPercentage(1));
            assertThat(side - simulation.agents().vy(0)).isCloseTo(friction, withinPercentage(1));
            assertThat(simulation.agents().vx(1)).isCloseTo(pressure, withinPercentage(1));
        }
    }

    @Test
    void theDefaultStepEmptiesARoomAboutAsFastAsAFineOne() {
        assertThat(secondsToLeave(Helbing.defaults(), 0.05))
                .isCloseTo(secondsToLeave(Helbing.defaults(), 0.005), withinPercentage(15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"helbing", "johansson", "karamouzas", "zanlungo", "gcf", "pedvo"})
    void withItsDefaultsEveryModelGetsACrowdThroughADoor(String model) {
        assertThat(secondsToLeave(ElementCatalog.load().create(Model.class, model, Map.of()), 0.05))
                .isBetween(5.0, 100.0);
    }

    private static double secondsToLeave(Model model, double timeStep) {
        Area rooms =
                Area.wkt("POLYGON((0 0,10 0,10 3.4,10.3 3.4,10.3 0,13 0,13 8,10.3 8,10.3 4.6,10 4.6,10 8,0 8,0 0))");
        Group crowd =
                Group.of(40, Area.rectangle(0.5, 0.5, 7, 7.5)).headingFor(Goal.exit(Area.rectangle(12, 3, 13, 5)));
        try (Simulation simulation =
                builder(model, timeStep).floor(rooms).with(crowd).build()) {
            run(simulation, 120);
            return simulation.time();
        }
    }
}

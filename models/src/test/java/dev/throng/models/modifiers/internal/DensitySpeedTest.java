package dev.throng.models.modifiers.internal;

import static dev.throng.models.modifiers.internal.Scenes.forEverybody;
import static dev.throng.models.modifiers.internal.Scenes.ghosts;
import static dev.throng.models.modifiers.internal.Scenes.modifier;
import static dev.throng.models.modifiers.internal.Scenes.speedOf;
import static dev.throng.models.modifiers.internal.Scenes.walkingEast;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.throng.Agent;
import dev.throng.Simulation;
import dev.throng.models.internal.Surroundings;
import dev.throng.spatial.internal.walls.Wall;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DensitySpeedTest {
    /** Each speed is (1.57 / 1.9 / 0.48 / density)², or the 1.34 m/s that they like. */
    @ParameterizedTest
    @CsvSource({"1, 1.34", "2, 0.741", "3, 0.329", "5, 0.119"})
    void anEvenCrowdWalksAtTheSpeedWhoseStrideFits(double density, double speed) {
        try (Simulation simulation = ghosts(forEverybody(modifier("density_speed", Map.of())))) {
            int middle = addLattice(simulation, 0, 1 / Math.sqrt(density), 12);
            int alone = simulation.add(walkingEast(90_000, 0, 1.34));
            simulation.step();

            assertThat(speedOf(simulation, middle)).isCloseTo(speed, withinPercentage(10));
            assertThat(speedOf(simulation, alone)).isCloseTo(1.34, within(1e-4));
        }
    }

    @ParameterizedTest
    @CsvSource({"0", "0.3", "0.57", "-17.5"})
    void aCorridorIsAsSlowAsOpenGroundWhereverItLies(float y) {
        try (Simulation simulation = ghosts(forEverybody(modifier("density_speed", Map.of())))) {
            Surroundings.of(simulation.world())
                    .setWalls(
                            this,
                            List.of(
                                    Wall.of(-20, y + 0.75f, 20, y + 0.75f, true),
                                    Wall.of(-20, y - 0.75f, 20, y - 0.75f, true)));
            int middle = addLattice(simulation, y, 0.5, 1);
            simulation.step();

            assertThat(speedOf(simulation, middle)).isCloseTo(0.185, withinPercentage(20));
        }
    }

    @Test
    void neighboursAndWallsAddUpAsInMenge() {
        try (Simulation simulation = ghosts(forEverybody(modifier("density_speed", Map.of("density", "neighbours"))))) {
            Surroundings.of(simulation.world())
                    .setWalls(this, List.of(Wall.of(-5, -0.5f, 5, -0.5f, true), Wall.of(-0.4f, -0.4f, -0.4f, 3, true)));
            int walker = simulation.add(walkingEast(0, 0, 1.5));
            simulation.add(Agent.at(1, 0).preferredVelocity(0, 0));
            simulation.add(Agent.at(2, 0.4).preferredVelocity(0, 0));
            simulation.step();

            double density = (1 + Math.exp(-2 / 4.5) + Math.exp(-0.25 / 1.125)) / (1.5 * Math.sqrt(2 * Math.PI));
            assertThat(speedOf(simulation, walker))
                    .isCloseTo(Math.pow(2 * 1.57 * 0.48 / density / 1.9, 2), within(1e-4));
        }
    }

    /** Returns the one in the middle. */
    private static int addLattice(Simulation simulation, double y, double spacing, int rowsEachSide) {
        int middle = -1;
        for (int row = -rowsEachSide; row <= rowsEachSide; row++) {
            for (int column = -12; column <= 12; column++) {
                int id = simulation.add(walkingEast(column * spacing, y + row * spacing, 1.34));
                middle = row == 0 && column == 0 ? id : middle;
            }
        }
        return middle;
    }
}

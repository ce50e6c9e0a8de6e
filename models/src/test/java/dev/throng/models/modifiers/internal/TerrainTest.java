package dev.throng.models.modifiers.internal;

import static dev.throng.models.modifiers.internal.Scenes.forEverybody;
import static dev.throng.models.modifiers.internal.Scenes.ghosts;
import static dev.throng.models.modifiers.internal.Scenes.modifier;
import static dev.throng.models.modifiers.internal.Scenes.own;
import static dev.throng.models.modifiers.internal.Scenes.speedOf;
import static dev.throng.models.modifiers.internal.Scenes.walkingEast;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.throng.Agent;
import dev.throng.Agents;
import dev.throng.Goal;
import dev.throng.Simulation;
import dev.throng.models.modifiers.Terrain;
import dev.throng.models.navigation.Blockage;
import dev.throng.spatial.Area;
import dev.throng.spatial.Bounds;
import dev.throng.spatial.HeightField;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TerrainTest {
    /** Rises 3 in 4 towards the east, so the slope's sine is 0.6. */
    private static final HeightField RAMP = HeightField.of(new float[] {0, 75, 0, 75}, 2, 100, 0, 0);

    @Test
    void slopesSlowHastenAndTurn() {
        try (Simulation simulation = ghosts(Terrain.of(RAMP))) {
            int up = simulation.add(walkingEast(50, 50, 1));
            int down = simulation.add(Agent.at(50, 60).speed(1).headingFor(Goal.point(0, 60)));
            int across = simulation.add(Agent.at(50, 70).speed(1).headingFor(Goal.point(50, 99)));
            int beyond = simulation.add(walkingEast(-50, 50, 1));
            int fixed = simulation.add(Agent.at(50, 80).preferredVelocity(1, 0));
            simulation.step();

            Agents agents = simulation.agents();
            assertThat(agents.vx(up)).isCloseTo(1 - 0.6, within(1e-5));
            assertThat(agents.vx(down)).isCloseTo(-(1 + 0.2 * 0.6), within(1e-5));
            assertThat(agents.vx(across) / agents.vy(across)).isCloseTo(-1.2 * 0.6, within(1e-5));
            assertThat(speedOf(simulation, across)).isCloseTo(1, within(1e-5));
            assertThat(agents.vx(beyond)).isCloseTo(1, within(1e-5));
            assertThat(agents.vx(fixed)).isEqualTo(1);
        }
    }

    @Test
    void aSlopeModifierReplacesTheTerrainsOwn() {
        var gentle = modifier("slope", Map.of("uphill", 0.5));
        try (Simulation all = ghosts(Terrain.of(RAMP), forEverybody(gentle));
                Simulation one = ghosts(Terrain.of(RAMP))) {
            all.add(walkingEast(50, 50, 1));
            one.add(walkingEast(50, 50, 1).with(own(gentle)));
            all.step();
            one.step();

            assertThat(all.agents().vx(0)).isCloseTo(0.7, within(1e-5));
            assertThat(one.agents().vx(0)).isCloseTo(0.7, within(1e-5));
        }
    }

    @Test
    void levelGroundAndStandingStillChangeNothing() {
        try (Simulation simulation = ghosts(Terrain.of(HeightField.of(new float[4], 2, 100, 0, 0)))) {
            int walker = simulation.add(walkingEast(50, 50, 1));
            int stander = simulation.add(walkingEast(20, 20, 0));
            simulation.step();

            assertThat(simulation.agents().vx(walker)).isCloseTo(1, within(1e-6));
            assertThat(speedOf(simulation, stander)).isZero();
        }
    }

    @Property(tries = 20, seed = "2")
    void peopleStandOnTheGroundEvenInSurveyCoordinates(
            @ForAll @DoubleRange(min = -30, max = 130) double east,
            @ForAll @DoubleRange(min = -30, max = 130) double north) {
        HeightField hills = HeightField.hills(new Bounds(500_000, 6_000_000, 500_100, 6_000_100), 20, 80, 3);
        try (Simulation simulation = ghosts(Terrain.of(hills))) {
            Agents agents = simulation.agents();
            int id = simulation.add(walkingEast(500_000 + east, 6_000_000 + north, 2));
            assertThat(agents.z(id)).isCloseTo(hills.heightAt(agents.x(id), agents.y(id)), within(1e-3));
            Scenes.run(simulation, 2);
            assertThat(agents.z(id)).isCloseTo(hills.heightAt(agents.x(id), agents.y(id)), within(1e-3));
            agents.teleport(id, 500_000 + north, 6_000_000 + east);
            assertThat(agents.z(id)).isCloseTo(hills.heightAt(agents.x(id), agents.y(id)), within(1e-3));
        }
    }

    @Test
    void peopleWalkRoundAnObstacleOnAHill() {
        try (Simulation simulation = ghosts(Terrain.of(RAMP), Blockage.of("rock", Area.rectangle(52, 47, 53, 55)))) {
            Agents agents = simulation.agents();
            int id = simulation.add(Agent.at(50, 50).speed(2).headingFor(Goal.point(56, 50)));
            double leastY = 50;
            for (int step = 0; step < 300; step++) {
                simulation.step();
                leastY = Math.min(leastY, agents.y(id));
                assertThat(agents.z(id)).isCloseTo(0.75 * agents.x(id), within(1e-3));
            }

            assertThat(leastY).isLessThan(47);
            assertThat(agents.x(id)).isCloseTo(56, within(0.1));
        }
    }

    @Test
    void aSlopeNeedsHeights() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ghosts(forEverybody(modifier("slope", Map.of()))))
                .withMessageContaining("'terrain'");
    }
}

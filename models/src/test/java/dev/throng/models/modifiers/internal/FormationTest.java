package dev.throng.models.modifiers.internal;

import static dev.throng.models.modifiers.internal.Scenes.forEverybody;
import static dev.throng.models.modifiers.internal.Scenes.ghosts;
import static dev.throng.models.modifiers.internal.Scenes.modifier;
import static dev.throng.models.modifiers.internal.Scenes.own;
import static dev.throng.models.modifiers.internal.Scenes.points;
import static dev.throng.models.modifiers.internal.Scenes.run;
import static dev.throng.models.modifiers.internal.Scenes.walkingEast;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.throng.Agent;
import dev.throng.Agents;
import dev.throng.Goal;
import dev.throng.Simulation;
import dev.throng.kernel.element.Point;
import dev.throng.kernel.element.Table;
import dev.throng.models.behaviour.VelocityModifier;
import dev.throng.models.internal.Surroundings;
import dev.throng.spatial.internal.walls.Wall;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormationTest {
    /** A leader, and two behind at 3-4-5 distances, drawn with the front up. */
    private static final double[] WEDGE = {0, 4, -3, 0, 3, 0};

    @Property(tries = 15, seed = "3")
    void fittedPointsMayBeMovedScaledAndTurned(
            @ForAll @DoubleRange(min = 0.01, max = 100) double scale,
            @ForAll @DoubleRange(min = 0, max = 6.28) double angle,
            @ForAll @DoubleRange(min = -1000, max = 1000) double shift) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double[] drawn = new double[WEDGE.length];
        for (int i = 0; i < drawn.length; i += 2) {
            drawn[i] = shift + scale * (WEDGE[i] * cos - WEDGE[i + 1] * sin);
            drawn[i + 1] = scale * (WEDGE[i] * sin + WEDGE[i + 1] * cos) - shift;
        }
        var wedge =
                modifier("formation", Map.of("points", points(drawn), "spacing", 2.5, "facing", new Point(-sin, cos)));
        try (Simulation simulation = marchEast(wedge, 3)) {
            assertOffsets(simulation, 4 / 3.0, 0, -2 / 3.0, 1.5, -2 / 3.0, -1.5);
            assertThat(simulation.agents().vx(0)).isCloseTo(1, within(0.01));
        }
    }

    @Test
    void tooFewPeopleFillTheHighestPriorities() {
        Table row = new Table(Map.of(
                "x", new double[] {0, 1, 2, 3}, "y", new double[4], "priority", new double[] {1, 0, Double.NaN, 5}));
        try (Simulation simulation = marchEast(modifier("formation", Map.of("points", row)), 2)) {
            assertOffsets(simulation, 0, 1.5, 0, -1.5);
        }
    }

    @Test
    void tooManyPeopleAreReportedAndWalkOn() {
        try (Simulation simulation = marchEast(modifier("formation", Map.of("points", points(WEDGE))), 4)) {
            assertThat(simulation.warnings()).singleElement().asString().contains("3 places for 4 people", "agent 3");
            assertThat(simulation.agents().y(3)).isCloseTo(3, within(1e-3));
        }
    }

    @Test
    void theFrontFollowsATurnAndTheSlowestSetsThePace() {
        try (Simulation simulation =
                marchEast(modifier("formation", Map.of("points", points(WEDGE), "spacing", 5)), 3)) {
            simulation.remove(2);
            simulation.add(Agent.at(20, 0).speed(0.5));
            IntStream.of(0, 1, 3).forEach(id -> simulation.agents().setGoal(id, Goal.point(20, -9000)));
            run(simulation, 60);

            assertOffsets(simulation, 0, -8 / 3.0, 3, 4 / 3.0, -3, 4 / 3.0);
            assertThat(simulation.agents().vy(0)).isCloseTo(-0.5, within(0.01));
        }
    }

    @Test
    void fixedPlacesAreOffsetsAssignedInTheOrderOfIds() {
        var pair = modifier("formation", Map.of("points", points(0, 1, 0, -1), "placement", "fixed"));
        try (Simulation simulation = ghosts(forEverybody(pair))) {
            simulation.add(walkingEast(0, -3, 2));
            simulation.add(walkingEast(0, 1.5, 4));
            simulation.step();

            // The centre is (0, -0.75) and the lead (1, 0), so each has (1, ±1.25) to go, at that many m/s.
            Agents agents = simulation.agents();
            assertThat(new double[] {agents.vx(0), agents.vy(0), agents.vx(1), agents.vy(1)})
                    .containsExactly(new double[] {1, 1.25, 1, -1.25}, within(1e-5));
        }
    }

    @Test
    void modifiersOfOneNameShareAFormation() {
        Map<String, ?> values = Map.of("points", points(0, 0, 1, 0), "name", "pair");
        try (Simulation simulation = ghosts()) {
            simulation.add(walkingEast(0, -3, 1).with(own(modifier("formation", values))));
            simulation.add(walkingEast(0, 3, 1).with(own(modifier("formation", values))));
            run(simulation, 20);

            assertOffsets(simulation, 0, 0.5, 0, -0.5);
            var other = modifier("formation", Map.of("points", points(WEDGE), "name", "pair"));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> simulation.add(walkingEast(0, 0, 1).with(own(other))))
                    .withMessageContaining("other places");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fitted", "fixed"})
    void whoeverAWallPartsFromTheirPlaceFollowsTheirOwnWay(String placement) {
        var pair = modifier("formation", Map.of("points", points(0, 0.5, 0, -0.5), "placement", placement));
        try (Simulation simulation = ghosts(forEverybody(pair))) {
            Surroundings.of(simulation.world()).setWalls(this, List.of(Wall.of(-9, 2, 9, 2, true)));
            int parted = simulation.add(walkingEast(0, 3, 1));
            int free = simulation.add(walkingEast(0, -3, 1));
            simulation.step();

            assertThat(simulation.agents().vy(parted)).isZero();
            assertThat(simulation.agents().vx(parted)).isCloseTo(1, within(1e-5));
            assertThat(simulation.agents().vy(free)).isGreaterThan(0.5);
        }
    }

    @Test
    void refusesPlacesThatCannotBeFitted() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> modifier("formation", Map.of("points", points(1, 2, 1, 2))))
                .withMessageContaining("two places at 1.0, 2.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> modifier("formation", Map.of("points", points())))
                .withMessageContaining("at least one place");
    }

    private static Simulation marchEast(VelocityModifier formation, int people) {
        Simulation simulation = ghosts(forEverybody(formation));
        for (int i = 0; i < people; i++) {
            simulation.add(walkingEast(-i, i, 1));
        }
        run(simulation, 20);
        return simulation;
    }

    /** Somebody stands at each of these offsets from the centre. */
    private static void assertOffsets(Simulation simulation, double... offsets) {
        Agents agents = simulation.agents();
        int[] ids = IntStream.range(0, agents.count()).map(agents::idAt).toArray();
        double centreX = IntStream.of(ids).mapToDouble(agents::x).average().orElseThrow();
        double centreY = IntStream.of(ids).mapToDouble(agents::y).average().orElseThrow();
        for (int i = 0; i < offsets.length; i += 2) {
            double x = centreX + offsets[i];
            double y = centreY + offsets[i + 1];
            assertThat(IntStream.of(ids)
                            .mapToDouble(id -> Math.hypot(agents.x(id) - x, agents.y(id) - y))
                            .min()
                            .orElseThrow())
                    .as("distance to offset %d", i / 2)
                    .isLessThan(0.02);
        }
    }
}

package dev.throng.models.avoidance;

import static dev.throng.kernel.element.Distribution.constant;
import static dev.throng.spatial.Area.rectangle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.throng.Agent;
import dev.throng.Agents;
import dev.throng.Goal;
import dev.throng.Group;
import dev.throng.Obstacle;
import dev.throng.Simulation;
import dev.throng.kernel.Bodies;
import dev.throng.models.navigation.Exit;
import dev.throng.models.navigation.Floor;
import dev.throng.spatial.Area;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Under the collision-free speed model, jams end and bodies stay apart. */
class SpeedJamsTest {
    private static final double ROUNDING = 1e-4;

    private static Simulation.Builder on(Area... parts) {
        Area floor = Area.of(Arrays.stream(parts)
                .map(Area::geometry)
                .reduce((a, b) -> a.union(b))
                .orElseThrow());
        return Simulation.builder().threads(1).with(Floor.of(floor));
    }

    /** Rooms from x = -5 to 0 and beyond a passage, with exits at their far ends. */
    private static Simulation.Builder twoRooms(double width, double length) {
        return on(
                        rectangle(-5, -3, 0, 3),
                        rectangle(0, -width / 2, length, width / 2),
                        rectangle(length, -3, length + 5, 3))
                .with(Exit.of("west", rectangle(-5, -3, -4.5, 3)))
                .with(Exit.of("east", rectangle(length + 4.5, -3, length + 5, 3)));
    }

    private static Group eastwards(int count) {
        return Group.of(count, rectangle(-4.5, -3, 0, 3)).headingFor(Goal.named("east"));
    }

    private static Simulation.Builder openPlane() {
        return Simulation.builder().threads(1).model(CollisionFreeSpeed.defaults());
    }

    private static double leastGap(Simulation simulation) {
        Bodies bodies = simulation.world().bodies();
        double least = Double.POSITIVE_INFINITY;
        for (int a = 0; a < simulation.agents().count(); a++) {
            for (int b = 0; b < a; b++) {
                double dx = bodies.x().get(a) - bodies.x().get(b);
                double dy = bodies.y().get(a) - bodies.y().get(b);
                least = Math.min(
                        least,
                        Math.sqrt(dx * dx + dy * dy)
                                - bodies.radius().get(a)
                                - bodies.radius().get(b));
            }
        }
        return least;
    }

    private static void assertClears(Simulation.Builder builder, double seconds) {
        try (Simulation simulation = builder.build()) {
            double least = 0;
            while (!simulation.finished() && simulation.time() < seconds) {
                simulation.step();
                least = simulation.steps() % 4 == 0 ? Math.min(least, leastGap(simulation)) : least;
            }
            assertThat(simulation.agents().finished())
                    .isEqualTo(simulation.agents().created());
            assertThat(least).isGreaterThan(-ROUNDING);
        }
    }

    private static void runUntil(Simulation simulation, double seconds) {
        while (simulation.time() < seconds) {
            simulation.step();
        }
    }

    @Property(tries = 12, seed = "3", shrinking = ShrinkingMode.OFF)
    void aCrowdPassesAnyOpeningThatItsMembersFit(
            @ForAll @IntRange(min = 45, max = 125) int centimetresWide,
            @ForAll @IntRange(min = 1, max = 30) int decimetresLong,
            @ForAll int seed) {
        assertClears(
                twoRooms(centimetresWide / 100.0, decimetresLong / 10.0)
                        .with(eastwards(30))
                        .seed(seed),
                90);
    }

    @Test
    void twoWhoFillAPassageAbreastWalkOn() {
        try (Simulation simulation = openPlane().build()) {
            simulation.add(Obstacle.wall(-1, 0, 20, 0));
            simulation.add(Obstacle.wall(-1, 0.799, 20, 0.799));
            simulation.add(Agent.at(0, 0.1995).radius(0.2).preferredVelocity(1, 0));
            simulation.add(Agent.at(0, 0.5995).radius(0.2).preferredVelocity(1, 0));
            runUntil(simulation, 10);
            assertThat(simulation.agents().x(0)).isGreaterThan(6);
            assertThat(simulation.agents().x(1)).isGreaterThan(6);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2})
    void opposingCrowdsGetThroughOnePassage(double width) {
        int count = (int) (25 * width);
        Group westwards = Group.of(count, rectangle(6, -3, 10.5, 3)).headingFor(Goal.named("west"));
        assertClears(twoRooms(width, 6).with(eastwards(count)).with(westwards), 200);
    }

    @Test
    void seatRowsMergeIntoAnAisle() {
        Area[] parts = new Area[6];
        Arrays.setAll(
                parts, row -> row < 5 ? rectangle(-4, 0.8 * row, 5.2, 0.8 * row + 0.5) : rectangle(0, -2, 1.2, 3.7));
        Simulation.Builder stand = on(parts).with(Exit.of("foot", rectangle(0, -2, 1.2, -1.5)));
        for (int row = 0; row < 5; row++) {
            stand.with(Group.of(10, parts[row]));
        }
        assertClears(stand, 60);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.1})
    void runnersDoNotOverlapAtADoor(double timeStep) {
        assertClears(twoRooms(0.8, 0.2).with(eastwards(60).speed(constant(5))).timeStep(timeStep), 90);
    }

    @Test
    void aCrowdThatPressesOnOnePointDoesNotOverlap() {
        try (Simulation simulation =
                openPlane().with(Group.of(200, rectangle(-15, -15, 15, 15))).build()) {
            Agents agents = simulation.agents();
            while (simulation.time() < 60) {
                for (int id = 0; id < 200; id++) {
                    double scale = -1.3 / (Math.hypot(agents.x(id), agents.y(id)) + 1e-9);
                    agents.setPreferredVelocity(id, agents.x(id) * scale, agents.y(id) * scale);
                }
                simulation.step();
            }
            assertThat(leastGap(simulation)).isBetween(-ROUNDING, 0.15);
        }
    }

    @Test
    void fiftyOnOnePointGetApart() {
        try (Simulation simulation = openPlane().build()) {
            for (int i = 0; i < 50; i++) {
                simulation.add(Agent.at(2, 2).headingFor(Goal.point(80, 2)));
            }
            runUntil(simulation, 15);
            assertThat(leastGap(simulation)).isGreaterThan(-ROUNDING);
        }
    }

    @Test
    void thoseWhoStandMakeRoomOnlyForSomebodyHeldUp() {
        try (Simulation simulation = on(rectangle(0, 0, 10, 3)).build()) {
            int inTheWay = simulation.add(Agent.at(5, 0.5).preferredVelocity(0, 0));
            int bystander = simulation.add(Agent.at(3, 0.75).preferredVelocity(0, 0));
            int walker = simulation.add(Agent.at(1, 0.25).speed(1.3).headingFor(Goal.point(9, 0.25)));
            runUntil(simulation, 12);
            assertThat(simulation.agents().x(walker)).isGreaterThan(8.7);
            assertThat(simulation.agents().y(inTheWay)).isBetween(0.55, 1.0);
            assertThat(simulation.agents().y(bystander)).isBetween(0.75, 0.77);
        }
    }

    @Test
    void aFastWalkerOvertakesASlowOne() {
        try (Simulation simulation = openPlane().build()) {
            simulation.add(Agent.at(0, 0).speed(1.4).preferredVelocity(1.4, 0));
            simulation.add(Agent.at(3, 0).speed(0.6).preferredVelocity(0.6, 0));
            runUntil(simulation, 10);
            assertThat(simulation.agents().x(0))
                    .isGreaterThan(simulation.agents().x(1) + 1);
        }
    }
}

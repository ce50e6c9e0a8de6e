package dev.throng.models.people.internal;

import static dev.throng.models.people.internal.Crowds.group;
import static dev.throng.models.people.internal.Crowds.narrowestGap;
import static dev.throng.models.people.internal.Crowds.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.throng.Agent;
import dev.throng.Goal;
import dev.throng.Group;
import dev.throng.Obstacle;
import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.kernel.Stage;
import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.Point;
import dev.throng.spatial.Area;
import java.lang.management.ManagementFactory;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SourceTest {
    private static final Area FIELD = Area.rectangle(0, 0, 100, 100);
    private static final Goal EXIT = Goal.exit(Area.rectangle(19, 0, 20, 5));

    @Test
    void aRateReleasesOnTime() {
        try (Simulation simulation = start(Group.of(10, FIELD).releasedAt(3).releasedAtRate(2))) {
            assertThat(createdAfter(simulation, 2.9)).isZero();
            assertThat(simulation.finished()).isFalse();
            assertThat(createdAfter(simulation, 3.1)).isEqualTo(1);
            assertThat(createdAfter(simulation, 5.1)).isEqualTo(5);
            assertThat(createdAfter(simulation, 20)).isEqualTo(10);
            assertThat(simulation.figures()).containsEntry("mostSecondsWaitedToEnter", 0.0);
        }
    }

    @Test
    void aCountIsSpreadOverAPeriod() {
        for (String arrivals : new String[] {"even", "random"}) {
            Group group = group(Map.of("count", 400, "area", FIELD, "from", 2, "until", 12, "arrivals", arrivals));
            try (Simulation simulation = start(group)) {
                assertThat(createdAfter(simulation, 2)).isZero();
                assertThat(createdAfter(simulation, 7)).isCloseTo(200, within(arrivals.equals("even") ? 2 : 30));
                assertThat(createdAfter(simulation, 12.1)).isEqualTo(400);
            }
        }
    }

    @Test
    void aRandomStreamKeepsItsRateAndEnds() {
        try (Simulation simulation =
                start(group(Map.of("rate", 100, "area", FIELD, "until", 9, "arrivals", "random")))) {
            int created = createdAfter(simulation, 9.1);
            assertThat(created).isCloseTo(900, within(90));
            assertThat(createdAfter(simulation, 11)).isEqualTo(created);
        }
    }

    @Test
    void passengersAtOneSpotWaitForRoomAndTheWaitIsReported() {
        Group passengers = Group.of(150, Area.rectangle(0, 0, 1.3, 0.5))
                .radius(Distribution.uniform(0.15, 0.3))
                .releasedAt(0)
                .headingFor(EXIT);
        try (Simulation simulation = start(passengers, passengers)) {
            assertThat(simulation.figures().get("waitingToEnter")).isGreaterThan(290);
            double[] narrowest = {narrowestGap(simulation.agents(), 0)};
            int[] checked = {simulation.agents().created()};
            simulation.world().addSerialSystem(Stage.ADMIT, "check", () -> {
                narrowest[0] = Math.min(narrowest[0], narrowestGap(simulation.agents(), checked[0]));
                checked[0] = simulation.agents().created();
            });
            while (!simulation.finished() && simulation.time() < 300) {
                simulation.step();
            }
            assertThat(simulation.agents().finished()).isEqualTo(300);
            assertThat(narrowest[0]).isBetween(-1e-5, 0.1);
            Map<String, Double> figures = simulation.figures();
            assertThat(figures).containsEntry("waitingToEnter", 0.0);
            assertThat(figures.get("mostSecondsWaitedToEnter")).isBetween(15.0, simulation.time());
            assertThat(figures.get("meanSecondsWaitedToEnter") / figures.get("mostSecondsWaitedToEnter"))
                    .isBetween(0.35, 0.65);
        }
    }

    @Test
    void aLargeBodyNearbyBlocksASource() {
        try (Simulation simulation = start(group(Map.of("at", new Point(0, 0), "from", 1)))) {
            int giant = simulation.add(Agent.at(3, 0).radius(3));
            assertThat(createdAfter(simulation, 3)).isEqualTo(1);
            simulation.remove(giant);
            assertThat(createdAfter(simulation, 4)).isEqualTo(2);
            assertThat(simulation.figures().get("meanSecondsWaitedToEnter")).isCloseTo(2, within(1e-6));
        }
    }

    @Test
    void aSourceInsideAnObstacleIsRefused() {
        Scenario solid = Scenario.empty().with(Obstacle.solid(FIELD));
        assertThatThrownBy(() -> start(solid, Group.of(5, Area.circle(9, 9, 1)).releasedAt(60)))
                .hasMessageContaining("inside an obstacle");
    }

    @Test
    void aSteadyStreamAllocatesNothing() {
        Group stream = group(Map.of("rate", 2, "area", Area.rectangle(0, 0, 1, 4)));
        try (Simulation simulation = Simulation.builder()
                .with(stream.headingFor(EXIT))
                .vectorized(false)
                .threads(1)
                .build()) {
            createdAfter(simulation, 300);
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            long before = threads.getCurrentThreadAllocatedBytes();
            int created = createdAfter(simulation, 600);
            long allocated = threads.getCurrentThreadAllocatedBytes() - before;
            assertThat(created).isEqualTo(1200);
            assertThat(allocated).as("bytes for 600 people in 6,000 steps").isLessThan(4000);
        }
    }

    @Test
    void aDelayHoldsWalkersAndThoseWithAFixedVelocity() {
        Distribution two = Distribution.constant(2);
        Group walker = group(Map.of("at", new Point(0, 2))).headingFor(EXIT).delay(two);
        try (Simulation simulation =
                Simulation.builder().with(walker).checked(true).build()) {
            simulation.add(Agent.at(0, 50).preferredVelocity(1, 0).with(StartDelays.trait(two)));
            createdAfter(simulation, 2);
            assertThat(simulation.agents().x(0)).isZero();
            assertThat(simulation.agents().x(1)).isZero();
            createdAfter(simulation, 5);
            assertThat(simulation.agents().x(0)).isCloseTo(3 * 1.34, within(0.05));
            assertThat(simulation.agents().x(1)).isCloseTo(3, within(0.05));
        }
    }

    private static int createdAfter(Simulation simulation, double seconds) {
        while (simulation.time() < seconds - 1e-9) {
            simulation.step();
        }
        return simulation.agents().created();
    }
}

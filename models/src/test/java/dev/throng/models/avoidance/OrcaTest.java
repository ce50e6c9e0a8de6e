package dev.throng.models.avoidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.throng.Agent;
import dev.throng.Agents;
import dev.throng.Goal;
import dev.throng.Obstacle;
import dev.throng.Simulation;
import dev.throng.kernel.Feature;
import dev.throng.kernel.Trait;
import dev.throng.kernel.element.ElementCatalog;
import dev.throng.spatial.Area;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OrcaTest {
    private static final ElementCatalog CATALOG = ElementCatalog.load();

    @Test
    void twoWhoCloseInSlowlyEachGiveUpHalfOfTheExcess() {
        // A gap of 2 m and a horizon of 2 s allow closing at 1 m/s; they stand still, and each wants 1.5.
        try (Simulation simulation =
                Simulation.builder().model(Orca.defaults().horizon(2)).build()) {
            simulation.add(Agent.at(0, 0).radius(0.25).preferredVelocity(1.5, 0.25));
            simulation.add(Agent.at(2.5, 0).radius(0.25).preferredVelocity(-1.5, 0));
            simulation.step();
            assertThat(simulation.agents().vx(0)).isCloseTo(0.5, within(1e-6));
            assertThat(simulation.agents().vy(0)).isCloseTo(0.25, within(1e-6));
            assertThat(simulation.agents().vx(1)).isCloseTo(-0.5, within(1e-6));
        }
    }

    @Test
    void aWallLimitsOnlyTheSpeedTowardsIt() {
        try (Simulation simulation = Simulation.builder()
                .model(Orca.defaults().wallHorizon(2))
                .with(Obstacle.wall(-9, 1.2, 9, 1.2))
                .build()) {
            simulation.add(Agent.at(0, 0).radius(0.2).preferredVelocity(1, 1));
            simulation.step();
            assertThat(simulation.agents().vx(0)).isCloseTo(1, within(1e-6));
            assertThat(simulation.agents().vy(0)).isCloseTo(0.5, within(1e-6));
        }
    }

    @Test
    void aHeapOnOnePointSpreadsOut() {
        try (Simulation simulation = Simulation.builder().timeStep(0.1).build()) {
            for (int i = 0; i < 1200; i++) {
                simulation.add(Agent.at(2, 2));
            }
            for (int step = 0; step < 30; step++) {
                simulation.step();
            }
            Agents agents = simulation.agents();
            assertThat(IntStream.range(0, 1200).mapToObj(id -> agents.x(id) + " " + agents.y(id)))
                    .doesNotHaveDuplicates()
                    .noneMatch(place -> place.contains("NaN"));
            assertThat(IntStream.range(0, 1200).mapToDouble(agents::x).max().orElseThrow())
                    .isGreaterThan(4);
        }
    }

    @Property(tries = 4, seed = "1")
    void everyPathAndThreadCountGivesTheSameBits(@ForAll long seed, @ForAll boolean kdTree) {
        String expected = hashOfJumble(
                seed, kdTree, Simulation.builder().vectorized(false).threads(1));
        assertThat(hashOfJumble(seed, kdTree, Simulation.builder().threads(1).checked(true)))
                .isEqualTo(expected);
        assertThat(hashOfJumble(seed, kdTree, Simulation.builder().threads(8))).isEqualTo(expected);
    }

    /** A crush among pillars, with every property varied, heaps, and agents who leave. */
    private static String hashOfJumble(long seed, boolean kdTree, Simulation.Builder builder) {
        Random random = new Random(seed);
        builder.with(CATALOG.create(Feature.class, "neighbour_search", Map.of("index", kdTree ? "kd_tree" : "grid")));
        Goal[] goals = {Goal.point(10, 10), Goal.exit(Area.rectangle(4, 4, 6, 7)), Goal.exit(Area.circle(15, 15, 2))};
        try (Simulation simulation = builder.timeStep(0.1).build()) {
            for (int i = 0; i < 1100; i++) {
                Agent agent = i % 50 == 0 ? Agent.at(8, 8) : Agent.at(random.nextDouble(20), random.nextDouble(20));
                simulation.add(agent.radius(random.nextDouble(0.1, 0.3))
                        .maxSpeed(random.nextDouble(3))
                        .with(trait("neighbours", random.nextInt(33)))
                        .with(trait("range", random.nextDouble(5)))
                        .with(trait("horizon", random.nextDouble(0.5, 4)))
                        .with(trait("max_accel", random.nextDouble(1, 40)))
                        .headingFor(goals[i % goals.length]));
            }
            for (int i = 0; i < 6; i++) {
                simulation.add(Obstacle.solid(Area.circle(random.nextDouble(20), random.nextDouble(20), 1)));
                simulation.add(Obstacle.wall(
                        random.nextDouble(20), random.nextDouble(20), random.nextDouble(20), random.nextDouble(20)));
            }
            for (int step = 0; step < 12; step++) {
                simulation.step();
            }
            assertThat(simulation.agents().count()).isBetween(1000, 1099);
            return simulation.stateHash();
        }
    }

    private static Trait trait(String name, double value) {
        return CATALOG.create(Trait.class, name, Map.of(name, value));
    }
}

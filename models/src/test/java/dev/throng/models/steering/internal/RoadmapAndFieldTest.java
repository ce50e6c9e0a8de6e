package dev.throng.models.steering.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.throng.Agent;
import dev.throng.Goal;
import dev.throng.Group;
import dev.throng.Obstacle;
import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.kernel.Feature;
import dev.throng.kernel.Model;
import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.ElementCatalog;
import dev.throng.models.behaviour.VelocityComponent;
import dev.throng.spatial.Area;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RoadmapAndFieldTest {
    private static final ElementCatalog CATALOG = ElementCatalog.load();
    private static final Scenario UNHINDERED =
            Scenario.empty().withModel(CATALOG.create(Model.class, "none", Map.of()));
    private static final List<String> WAYS = List.of("roadmap", "field");
    private static final Obstacle HALL =
            Obstacle.solid(Area.wkt("POLYGON ((-1 -1, 21 -1, 21 11, -1 11), (0 0, 20 0, 20 10, 0 10))"));

    @Test
    void theWayRoundAWallIsNearlyTheShortest() {
        double shortest = 2 * Math.hypot(4, 7) / 1.34;
        for (String way : WAYS) {
            try (Simulation simulation = start(steeredBy(way).with(HALL).with(Obstacle.wall(10, 0, 10, 8)))) {
                simulation.add(Agent.at(6, 1).headingFor(Goal.point(14, 1)));
                assertThat(finish(simulation, 30)).as(way).isBetween(shortest - 0.3, 1.12 * shortest);
            }
        }
    }

    @Test
    void eachBodyTakesAGapThatItFits() {
        Scenario gaps = Scenario.empty()
                .with(HALL)
                .with(Obstacle.solid(Area.rectangle(9.9, 0, 10.1, 1)))
                .with(Obstacle.solid(Area.rectangle(9.9, 1.5, 10.1, 8)));
        for (String way : WAYS) {
            for (double radius : new double[] {0.2, 0.35}) {
                try (Simulation simulation = start(gaps.with(steering(way, Map.of())))) {
                    simulation.add(Agent.at(8, 3).radius(radius).headingFor(Goal.point(12, 3)));
                    assertThat(finish(simulation, 30))
                            .as(way)
                            .isBetween(radius < 0.25 ? 3 : 8.0, radius < 0.25 ? 8 : 12.0);
                }
            }
        }
    }

    @Test
    void withNoWayTheyWaitUntilOneOpens() {
        for (String way : WAYS) {
            try (Simulation simulation = start(steeredBy(way).with(HALL))) {
                Obstacle shutter = Obstacle.solid(Area.rectangle(9, -0.5, 10, 10.5));
                simulation.add(shutter);
                int id = simulation.add(Agent.at(5, 5).headingFor(Goal.point(15, 5)));
                assertThat(finish(simulation, 5)).isInfinite();
                assertThat(simulation.agents().x(id)).isCloseTo(5, within(0.01));
                assertThat(simulation.warnings()).anyMatch(warning -> warning.contains("no way"));
                simulation.remove(shutter);
                assertThat(finish(simulation, 20)).as(way).isLessThan(14);
            }
        }
    }

    @Test
    void aGoalThatMovesBehindAWallIsFollowed() {
        for (String way : WAYS) {
            try (Simulation simulation = start(steeredBy(way).with(HALL).with(Obstacle.wall(10, 0, 10, 8)))) {
                Goal bus = Goal.exit(Area.rectangle(8, 1, 9, 2));
                simulation.add(Agent.at(1, 1).headingFor(bus));
                finish(simulation, 2);
                simulation.moveGoal(bus, 12, 1);
                assertThat(finish(simulation, 40)).as(way).isBetween(10.0, 18.0);
            }
        }
    }

    @Test
    void goalsBeyondTheWallsAreReachedFromAfar() {
        for (String way : WAYS) {
            try (Simulation simulation = start(steeredBy(way).with(Obstacle.solid(Area.rectangle(-1, -5, 1, 5))))) {
                simulation.add(Agent.at(-15, 1).headingFor(Goal.point(15, 1)));
                assertThat(finish(simulation, 60)).as(way).isLessThan(28);
            }
        }
    }

    @Test
    void hundredsWithGoalsOfTheirOwnAllArrive() {
        for (String way : WAYS) {
            Scenario scenario = UNHINDERED
                    .with(steering(way, way.equals("field") ? Map.of("cell_size", 0.19) : Map.of()))
                    .with(HALL)
                    .with(Obstacle.wall(10, 0, 10, 8));
            try (Simulation simulation = start(scenario)) {
                for (int i = 0; i < 600; i++) {
                    simulation.add(Agent.at(5, 5).headingFor(Goal.point(11 + i % 30 * 0.25, 1 + i * 0.01)));
                }
                assertThat(finish(simulation, 40)).as(way).isLessThan(17);
            }
        }
    }

    @Test
    void roadsAreKeptToAndThoseWhoSeeNoneStillArrive() {
        // The road goes the long way round the block; the pocket at the lower left sees no part of it.
        RoadmapGraph roads = new RoadmapGraph(new double[] {7, 2, 7, 9, 13, 9, 13, 2}, new int[] {0, 1, 1, 2, 2, 3});
        Scenario scenario = Scenario.empty()
                .with(steering("roadmap", Map.of("file", roads)))
                .with(HALL)
                .with(Obstacle.solid(Area.rectangle(8, 1, 12, 8)))
                .with(Obstacle.wall(3, 0, 3, 8));
        for (double x : new double[] {7, 1}) {
            try (Simulation simulation = start(scenario)) {
                int id = simulation.add(Agent.at(x, 2).headingFor(Goal.point(13, 2)));
                double highest = 0;
                while (!simulation.finished() && simulation.time() < 40) {
                    simulation.step();
                    highest = simulation.agents().x(id) > 8
                            ? Math.max(highest, simulation.agents().y(id))
                            : 0;
                }
                assertThat(simulation.finished()).isTrue();
                assertThat(highest).isGreaterThan(8);
            }
        }
    }

    @Test
    void aRoadThroughAWallIsFollowedOnlyIfNothingElseLeadsThere() {
        RoadmapGraph roads = new RoadmapGraph(new double[] {8, 2, 12, 2}, new int[] {0, 1});
        for (double wallEnd : new double[] {8, 10.5}) {
            Obstacle wall = Obstacle.solid(Area.rectangle(9.9, -0.5, 10.1, wallEnd));
            try (Simulation simulation = start(UNHINDERED
                    .with(steering("roadmap", Map.of("file", roads)))
                    .with(HALL)
                    .with(wall))) {
                int id = simulation.add(Agent.at(2, 2).headingFor(Goal.point(15, 2)));
                finish(simulation, 30);
                assertThat(simulation.agents().x(id)).isCloseTo(wallEnd < 10 ? 15 : 8, within(0.4));
            }
        }
    }

    @Test
    void aFieldFromAFileScalesTheSpeedAndClampsAtItsBorder() {
        FieldGrid grid = new FieldGrid(2, 2, 10, 20, new float[] {1, 0, 0, 0.5f, 0, 0, 0, 0});
        assertThat(firstVelocity(grid, false, 11.9, 21.9)).containsExactly(new double[] {1, 0}, within(1e-2));
        assertThat(firstVelocity(grid, false, 50, -50)).containsExactly(new double[] {0, 0.5}, within(1e-2));
        assertThat(firstVelocity(grid, true, 11.5, 22)).containsExactly(new double[] {0.375, 0.0625}, within(1e-2));
    }

    @Property(tries = 5, seed = "5")
    void everybodyLeavesARandomPlanTheSameWayOnAnyThreads(@ForAll @IntRange(max = 10_000) int seed) {
        for (String way : WAYS) {
            Scenario scenario = randomPlan(steeredBy(way), seed);
            try (Simulation simulation = start(scenario);
                    Simulation scalar = Simulation.builder(scenario)
                            .vectorized(false)
                            .checked(true)
                            .threads(2)
                            .build()) {
                finish(simulation, 3);
                finish(scalar, 3);
                assertThat(scalar.stateHash()).isEqualTo(simulation.stateHash());
                assertThat(finish(simulation, 150)).as(way).isFinite();
            }
        }
    }

    /** Three walls with a door each, and a pillar in each room. */
    private static Scenario randomPlan(Scenario base, int seed) {
        Random random = new Random(seed);
        Scenario scenario = base.withSeed(seed).with(HALL);
        for (int x = 5; x < 20; x += 5) {
            double door = random.nextDouble(0.5, 8);
            scenario = scenario.with(Obstacle.solid(Area.rectangle(x, -0.5, x + 0.2, door)))
                    .with(Obstacle.wall(x, door + random.nextDouble(0.9, 1.5), x, 10.5))
                    .with(Obstacle.solid(Area.circle(x + 2.5, random.nextDouble(2, 8), random.nextDouble(0.1, 1))));
        }
        return scenario.with(Group.of(20, Area.rectangle(0, 0, 12, 10))
                .radius(Distribution.uniform(0.18, 0.22))
                .headingFor(Goal.exit(Area.rectangle(19.5, 0, 22, 2))));
    }

    private static double[] firstVelocity(FieldGrid grid, boolean interpolate, double x, double y) {
        Feature field = steering("field", Map.of("file", grid, "interpolate", interpolate));
        try (Simulation simulation = start(UNHINDERED.with(field))) {
            int id = simulation.add(Agent.at(x, y).speed(1));
            simulation.step();
            return new double[] {simulation.agents().vx(id), simulation.agents().vy(id)};
        }
    }

    private static Scenario steeredBy(String way) {
        return Scenario.empty().with(steering(way, Map.of()));
    }

    private static Feature steering(String way, Map<String, ?> settings) {
        return CATALOG.create(
                Feature.class, "steering", Map.of("by", CATALOG.create(VelocityComponent.class, way, settings)));
    }

    private static Simulation start(Scenario scenario) {
        return Simulation.builder(scenario).threads(1).build();
    }

    /** When everybody had arrived; infinite if that was not within the limit. */
    private static double finish(Simulation simulation, double limit) {
        while (!simulation.finished() && simulation.time() < limit) {
            simulation.step();
        }
        return simulation.finished() ? simulation.time() : Double.POSITIVE_INFINITY;
    }
}

package dev.throng.models.navigation;

import static dev.throng.models.navigation.Scenes.on;
import static dev.throng.models.navigation.Scenes.run;
import static dev.throng.models.navigation.Scenes.without;
import static dev.throng.spatial.Area.rectangle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.throng.Agent;
import dev.throng.Goal;
import dev.throng.Group;
import dev.throng.Obstacle;
import dev.throng.Simulation;
import dev.throng.spatial.Area;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoutingTest {
    /** A wall across a hall, with a gap of 0.7 m in line with the walk and one of 2 m at the far side. */
    private static final Area TWO_GAPS =
            without(rectangle(0, 0, 10, 10), rectangle(5, 0, 5.3, 1), rectangle(5, 1.7, 5.3, 8));

    @Test
    void eachBodyTakesTheShortestWayThatItFits() {
        assertThat(furthestNorth(0.2)).isLessThan(2);
        assertThat(furthestNorth(0.4)).isGreaterThan(8.3);
        assertThat(furthestNorth(0.9)).isGreaterThan(8.8);
    }

    private static double furthestNorth(double radius) {
        try (Simulation sim = on(TWO_GAPS).build()) {
            int id = sim.add(Agent.at(1, 1.3).radius(radius).headingFor(Goal.point(9, 1.3)));
            double[] north = {0};
            assertThat(run(
                            sim,
                            30,
                            () -> north[0] = Math.max(north[0], sim.agents().y(id))))
                    .isLessThan(30);
            return north[0];
        }
    }

    @Test
    void anObstaclePutUpDuringTheRunIsWalkedRoundAndOutOf() {
        try (Simulation sim = on(TWO_GAPS).build()) {
            sim.add(Agent.at(1, 1.3).headingFor(Goal.point(9, 1.3)));
            sim.add(Agent.at(4.2, 1.3).headingFor(Goal.point(9, 3)));
            sim.step();
            sim.add(Obstacle.solid(rectangle(4, 0, 6, 2)));
            assertThat(run(sim, 30)).isBetween(10.0, 18.0);
        }
    }

    @Test
    void peopleWaitUntilTheWayIsCleared() {
        try (Simulation sim = on(rectangle(0, 0, 10, 3))
                .with(Blockage.of("shutter", rectangle(5, 0, 5.1, 3)))
                .build()) {
            int id = sim.add(Agent.at(1, 1).headingFor(Goal.point(9, 1)));
            run(sim, 5);
            assertThat(sim.agents().x(id)).isEqualTo(1);
            assertThat(sim.figures()).containsEntry("waitingWithNoWay", 1.0);
            Navigation.of(sim).setBlocked("shutter", false);
            assertThat(run(sim, 30)).isLessThan(12);
            assertThat(sim.figures()).containsEntry("waitingWithNoWay", 0.0);
        }
    }

    @Test
    void obstaclesOnAnOpenPlaneAreWalkedRoundFromAnyDistance() {
        Area cup = without(rectangle(0, -5, 5, 5), rectangle(-1, -4, 4, 4));
        try (Simulation sim = Simulation.builder().with(Blockage.of("cup", cup)).build()) {
            sim.add(Agent.at(-150, 0).headingFor(Goal.point(150, 0)));
            assertThat(run(sim, 300)).isLessThan(227);
        }
    }

    @Test
    void aCrowdSentToOnePointOrIntoOneRoomAllArrives() {
        for (Goal goal : List.of(Goal.point(8, 5), Goal.area(rectangle(5.3, 0, 10, 10)))) {
            try (Simulation sim = on(TWO_GAPS)
                    .with(Group.of(50, rectangle(0, 0, 5, 10)).headingFor(goal))
                    .checked(true)
                    .build()) {
                assertThat(run(sim, 100)).isLessThan(100);
                assertThat(IntStream.range(0, 50).mapToDouble(sim.agents()::x)).allMatch(x -> x > 4.5);
            }
        }
    }

    @Test
    void aMovingGoalIsFollowedThroughDoors() {
        for (int chasers : new int[] {1, 6}) {
            Goal leader = Goal.area(Area.circle(2, 9, 1.5));
            try (Simulation sim = on(TWO_GAPS)
                    .with(Group.of(chasers, rectangle(0, 0, 4, 3)).headingFor(leader))
                    .build()) {
                assertThat(run(
                                sim,
                                40,
                                () -> sim.moveGoal(
                                        leader,
                                        Math.min(8, 2 + 2 * sim.time()),
                                        Math.clamp(15 - 2 * sim.time(), 3, 9))))
                        .isLessThan(40);
                assertThat(sim.agents().x(0)).isGreaterThan(5.3);
            }
        }
    }

    @Test
    void aCrowdUsesTheWholeOfABendButALoneWalkerCutsIt() {
        assertThat(shareWideOfTheCorner(200)).isGreaterThan(0.3);
        assertThat(shareWideOfTheCorner(1)).isZero();
    }

    private static double shareWideOfTheCorner(int count) {
        try (Simulation sim = on(Area.polygon(0, 0, 26, 0, 26, 26, 20, 26, 20, 6, 0, 6))
                .with(Exit.of("north", rectangle(20, 25, 26, 26)))
                .with(Group.of(count, rectangle(0, 0, 15, 6)))
                .build()) {
            Map<Integer, Boolean> wide = new HashMap<>();
            run(sim, 200, () -> {
                for (int row = 0; row < sim.agents().count(); row++) {
                    int id = sim.agents().idAt(row);
                    if (sim.agents().y(id) > 8) {
                        wide.putIfAbsent(id, sim.agents().x(id) > 22);
                    }
                }
            });
            assertThat(sim.agents().finished()).isEqualTo(count);
            return wide.values().stream().filter(Boolean::booleanValue).count() / (double) count;
        }
    }

    @Test
    void manyGoalsOfTheirOwnAreAllReached() {

        Simulation.Builder builder = on(rectangle(-2, -2, 62, 62)).timeStep(0.1);
        for (int x = 1; x < 60; x += 3) {
            for (int y = 1; y < 60; y += 3) {
                builder.with(Obstacle.solid(rectangle(x, y, x + 1, y + 1)));
            }
        }
        try (Simulation sim = builder.build()) {
            sim.step();
            for (int i = 0; i < 120; i++) {
                sim.add(Agent.at(i % 20 * 3, i / 20 * 3).headingFor(Goal.point(59.7 - i % 20 * 3, 42 + i / 20 * 3)));
            }
            sim.step();
            long walking = IntStream.range(0, 120)
                    .filter(id -> sim.agents().vy(id) != 0)
                    .count();
            assertThat(walking).as("one step's budget serves only some").isBetween(1L, 119L);
            assertThat(run(sim, 150)).isLessThan(150);
        }
    }
}

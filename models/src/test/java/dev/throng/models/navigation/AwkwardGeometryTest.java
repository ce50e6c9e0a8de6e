package dev.throng.models.navigation;

import static dev.throng.models.navigation.Scenes.without;
import static dev.throng.models.navigation.Trial.under;
import static dev.throng.models.navigation.Trial.walker;
import static dev.throng.models.navigation.Trial.walkers;
import static dev.throng.spatial.Area.rectangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.throng.Agent;
import dev.throng.Agents;
import dev.throng.Goal;
import dev.throng.Obstacle;
import dev.throng.Simulation;
import dev.throng.kernel.element.Point;
import dev.throng.models.navigation.internal.MeshGround;
import dev.throng.spatial.Area;
import dev.throng.spatial.internal.mesh.NavMesh;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Corners, doors and odd outlines at which simulated people are known to get stuck. */
class AwkwardGeometryTest {
    private static Area bend(double x, double y) {
        return Area.polygon(x, y, x + 12, y, x + 12, y + 12, x + 10, y + 12, x + 10, y + 2, x, y + 2);
    }

    @UnderBothModels
    void aWaypointMayLieOnOrBesideTheLineOfAWall(String model) {
        for (double y : new double[] {2, 1.9999, 2.0001, Double.NaN}) {
            try (Trial trial = new Trial(under(model), bend(0, 0))) {
                int id = trial.sim.add(walker(1, 1).headingFor(Goal.point(11, Double.isNaN(y) ? 11 : y)));
                double first = trial.finishWithin(20);
                trial.sim.agents().setGoal(id, Goal.point(11, 11));
                trial.finishWithin(20 - first);
            }
        }
    }

    @UnderBothModels
    void surveyCoordinatesChangeNothing(String model) {
        assertThat(secondsRoundTheBend(model, 692_000, 5_337_000))
                .isCloseTo(secondsRoundTheBend(model, 0, 0), within(0.051));
    }

    private static double secondsRoundTheBend(String model, double x, double y) {
        try (Trial trial = new Trial(under(model), bend(x, y))) {
            trial.sim.add(walker(x + 1, y + 1).headingFor(Goal.point(x + 11, y + 11)));
            return trial.finishWithin(20);
        }
    }

    @UnderBothModels
    void nobodyStallsOnTheLineBetweenTwoRooms(String model) {
        Area rooms = without(rectangle(0, 0, 10, 5), rectangle(4.9, 0, 5.1, 2), rectangle(4.9, 3, 5.1, 5));
        for (Agent start : List.of(walker(4.5, 0.5), walker(5, 2.5))) {
            try (Trial trial = new Trial(under(model), rooms)) {
                int id = trial.sim.add(start.headingFor(Goal.point(5.5, 0.5)));
                trial.finishWithin(8);
                trial.sim.agents().setGoal(id, Goal.point(4.5, 0.5));
                trial.finishWithin(8);
            }
        }
    }

    @UnderBothModels
    void someoneSweptOffTheirRouteFindsAnother(String model) {
        try (Trial trial = new Trial(under(model), without(rectangle(0, 0, 30, 10), rectangle(10, 4.9, 25, 5.1)))) {
            int id = trial.sim.add(walker(9, 5.5).headingFor(Goal.point(28, 8)));
            trial.runUntil(1);
            trial.sim.agents().teleport(id, 15, 4);
            trial.finishWithin(19);
        }
    }

    @UnderBothModels
    void anObstacleMayWindEitherWayAndBeClosedOrNot(String model) {
        Set<Double> seconds = new HashSet<>();
        for (String ring : List.of(
                "0 10, 10 0, 0 -10, -10 0",
                "0 10, 10 0, 0 -10, -10 0, 0 10",
                "-10 0, 0 -10, 10 0, 0 10",
                "-10 0, 0 -10, 10 0, 0 10, -10 0")) {
            Area diamond = Area.wkt("POLYGON ((" + ring + "))");
            try (Trial trial = new Trial(under(model).with(Blockage.of("diamond", diamond)), null)) {
                int id = trial.sim.add(walker(-15, 1).headingFor(Goal.point(15, 1)));
                seconds.add(trial.finishWithin(
                        30,
                        () -> assertThat(diamond.contains(
                                        trial.sim.agents().x(id),
                                        trial.sim.agents().y(id)))
                                .isFalse()));
                assertThatThrownBy(() -> trial.sim.add(walker(0, 0))).hasMessageContaining("inside an obstacle");
            }
        }
        assertThat(seconds).hasSize(1);
    }

    @UnderBothModels
    void someoneTouchingTheVeryEndOfAWallMovesClear(String model) {
        for (double x : new double[] {4, 0}) {
            try (Trial trial = new Trial(under(model).with(Obstacle.wall(0, 0, 4, 0)), null)) {
                trial.sim.add(walker(x, 0.125).headingFor(Goal.point(-2, 1)));
                trial.finishWithin(10);
            }
        }
    }

    @UnderBothModels
    void obstaclesMayOverlapNestAndRepeat(String model) {
        Simulation.Builder builder = under(model);
        for (int[] span : new int[][] {{2, 6}, {4, 8}, {3, 4}, {2, 6}}) {
            builder.with(Blockage.of("block", rectangle(span[0], span[0], span[1], span[1])));
        }
        try (Trial trial = new Trial(builder, rectangle(0, 0, 10, 10))) {
            NavMesh mesh = MeshGround.of(trial.sim.world()).mesh();
            assertThat(IntStream.range(0, mesh.cellCount())
                            .mapToDouble(mesh::area)
                            .sum())
                    .isCloseTo(72, within(1e-3));
            trial.sim.add(walker(1, 1).headingFor(Goal.point(9, 9)));
            trial.finishWithin(15);
        }
    }

    @UnderBothModels
    void aGoalRightOverheadIsReachedByTheFarStair(String model) {
        try (Trial trial = new Trial(storeys(model), null)) {
            Agents agents = trial.sim.agents();
            int above = trial.sim.add(walker(3, 5).onFloor("upper").preferredVelocity(0, 0));
            int id = trial.sim.add(
                    walker(2, 5).onFloor("ground").headingFor(Goal.point(2, 5).atElevation(3)));
            trial.runUntil(1.5);
            assertThat(Math.hypot(agents.x(id) - 2, agents.y(id) - 5))
                    .as("unhindered from overhead")
                    .isGreaterThan(1.85);
            assertThat(agents.x(above)).isEqualTo(3);
            while (agents.finished() == 0 && trial.sim.time() < 80) {
                trial.step();
            }
            assertThat(trial.sim.time()).isBetween(55.0, 70.0);
            assertThat(agents.z(id)).isEqualTo(3);
        }
    }

    @UnderBothModels
    void aCrowdGetsOnAndOffAStairOnlyAtItsEnds(String model) {
        Simulation.Builder builder = storeys(model)
                .with(Exit.of("street", rectangle(0, 4.5, 0.5, 5.5)).onFloor("ground"))
                .with(walkers(100, rectangle(0, 0, 40, 10)).onFloor("upper"));
        try (Trial trial = new Trial(builder, null)) {
            Agents agents = trial.sim.agents();
            double[] heights = new double[100];
            Arrays.fill(heights, 3);
            trial.finishWithin(
                    400,
                    () -> IntStream.range(0, agents.count()).map(agents::idAt).forEach(id -> {
                        double x = agents.x(id);
                        boolean onStair = x > 34 && x < 39 && agents.y(id) < 2;
                        double expected = onStair ? 0.6 * (x - 34) : heights[id] < 1.5 ? 0 : 3;
                        if (Math.abs(agents.z(id) - expected) > 1e-3 || Math.abs(agents.z(id) - heights[id]) > 0.1) {
                            throw new AssertionError(
                                    "from height " + heights[id] + " to " + agents.z(id) + " at x = " + x);
                        }
                        heights[id] = agents.z(id);
                    }));
        }
    }

    private static Simulation.Builder storeys(String model) {
        return under(model)
                .with(Floor.of(rectangle(0, 0, 40, 10)).named("ground"))
                .with(Floor.of(rectangle(0, 0, 40, 10)).named("upper").atElevation(3))
                .with(Stair.between("ground", new Point(34, 1), "upper", new Point(39, 1), 2));
    }

    /** Seconds belong in a benchmark; what is held here is the size of the mesh, which decides time and memory. */
    @Test
    void aHallOfFiveThousandPillarsAndFiftyExitsStaysSmall() {
        StringBuilder plan = new StringBuilder("POLYGON ((0 0, 1000 0, 1000 500, 0 500)");
        for (int i = 0; i < 5000; i++) {
            int x = i % 100 * 10 + 4;
            int y = i / 100 * 10 + 4;
            plan.append(", (%d %d, %d %d, %d %d, %d %d)".formatted(x, y, x + 2, y, x + 2, y + 2, x, y + 2));
        }
        Simulation.Builder builder = Simulation.builder().with(walkers(100, rectangle(0, 0, 1000, 500)));
        IntStream.range(0, 50).forEach(i -> builder.with(Exit.of("gate " + i, rectangle(20 * i, 0, 20 * i + 2, 1))));
        try (Trial trial = new Trial(builder, Area.wkt(plan + ")"))) {
            trial.runUntil(1);
            assertThat(MeshGround.of(trial.sim.world()).graph().nodeCount()).isLessThan(150_000);
            assertThat(IntStream.range(0, trial.sim.agents().count()).map(trial.sim.agents()::idAt))
                    .allMatch(id -> Math.hypot(
                                    trial.sim.agents().vx(id),
                                    trial.sim.agents().vy(id))
                            > 0.5);
        }
    }
}

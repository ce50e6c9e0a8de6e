package dev.throng.models.people.internal;

import static dev.throng.models.people.internal.Crowds.group;
import static dev.throng.models.people.internal.Crowds.narrowestGap;
import static dev.throng.models.people.internal.Crowds.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.throng.Agent;
import dev.throng.Agents;
import dev.throng.Group;
import dev.throng.Obstacle;
import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.Point;
import dev.throng.kernel.element.ScenarioException;
import dev.throng.models.navigation.Floor;
import dev.throng.spatial.Area;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class ScatterTest {
    private static final double ROUNDING = 1e-5;
    private static final Area ROOM = Area.rectangle(0, 0, 10, 10);

    @Property(tries = 30, seed = "3")
    void bodiesTouchNothingAtAnyDensity(
            @ForAll @IntRange(max = 1000) int seed,
            @ForAll @DoubleRange(min = 0.1, max = 5.5) double density,
            @ForAll @DoubleRange(max = 0.04) double spread) {
        Area area = Area.polygon(0, 0, 12, 1, 11, 9, 6, 5, 1, 10);
        Area pillar = Area.polygon(3, 2, 5, 3, 4, 5);
        int count = (int) (density * (area.squareMetres() - pillar.squareMetres()));
        Group group = Group.of(count, area).radius(Distribution.uniform(0.2 - spread, 0.2 + spread));
        try (Simulation simulation = start(Scenario.empty().withSeed(seed).with(Obstacle.solid(pillar)), group)) {
            Agents agents = simulation.agents();
            assertThat(agents.count()).isEqualTo(count);
            assertThat(narrowestGap(agents, 0)).isGreaterThan(-ROUNDING);
            for (int id = 0; id < count; id++) {
                assertThat(distance(area, agents, id)).isLessThan(ROUNDING);
                assertThat(distance(pillar, agents, id)).isGreaterThan(agents.radius(id) - ROUNDING);
            }
        }
    }

    @Test
    void sixToTheSquareMetreFitBetweenWalls() {
        Area walls = Area.wkt("POLYGON ((-1 -1, 11 -1, 11 11, -1 11), (0 0, 10 0, 10 10, 0 10))");
        Group mixed = Group.of(600, ROOM).radius(Distribution.uniform(0.17, 0.22));
        for (Group group : new Group[] {Group.of(600, ROOM), mixed}) {
            try (Simulation simulation = start(Scenario.empty().with(Obstacle.solid(walls)), group)) {
                Agents agents = simulation.agents();
                assertThat(narrowestGap(agents, 0)).isGreaterThan(-ROUNDING);
                for (int id = 0; id < 600; id++) {
                    assertThat(distance(walls, agents, id)).isGreaterThan(agents.radius(id) - ROUNDING);
                }
            }
        }
    }

    @Test
    void peopleSpreadEvenlyOverPartsOfAnyShape() {
        Area parts = Area.wkt("MULTIPOLYGON (((0 0, 300 0, 300 3, 0 3)), ((0 900, 60 900, 0 990)))");
        try (Simulation simulation = start(Group.of(2000, parts))) {
            long inStrip = IntStream.range(0, 2000)
                    .filter(id -> simulation.agents().y(id) < 10)
                    .count();
            assertThat(inStrip).isBetween(440L, 560L);
        }
    }

    @Test
    void aLaterGroupKeepsClearOfAnEarlierOneAndLeavesItAsItWas() {
        Group first = Group.of(150, ROOM).speed(Distribution.normal(1.3, 0.2));
        try (Simulation alone = start(first);
                Simulation both = start(first, Group.of(150, ROOM))) {
            assertThat(narrowestGap(both.agents(), 0)).isGreaterThan(-ROUNDING);
            for (int id = 0; id < 150; id++) {
                assertThat(both.agents().x(id)).isEqualTo(alone.agents().x(id));
                assertThat(both.agents().y(id)).isEqualTo(alone.agents().y(id));
                assertThat(both.world().bodies().speed().get(id))
                        .isEqualTo(alone.world().bodies().speed().get(id));
            }
        }
    }

    @Test
    void eachFloorHasRoomOfItsOwnAndMustBeNamedWhereTheyOverlap() {
        Area ring = Area.wkt("POLYGON ((0 0, 10 0, 10 10, 0 10), (2 2, 8 2, 8 8, 2 8))");
        Scenario house = Scenario.empty()
                .with(Floor.of(ROOM).named("ground"))
                .with(Floor.of(ring).named("gallery").atElevation(3));
        try (Simulation simulation =
                start(house, Group.of(500).onFloor("ground"), Group.of(300).onFloor("gallery"))) {
            Agents agents = simulation.agents();
            for (int id = 0; id < 800; id++) {
                assertThat(agents.z(id)).isEqualTo(id < 500 ? 0 : 3);
                assertThat(id < 500 || ring.contains(agents.x(id), agents.y(id)))
                        .isTrue();
            }
        }
        start(house, Group.of(5, Area.rectangle(3, 3, 7, 7))).close();
        assertThatThrownBy(() -> start(house, Group.of(5))).hasMessageContaining("name its 'floor'");
        assertThatThrownBy(() -> start(house, group(Map.of("at", new Point(1, 1)))))
                .hasMessageContaining("name the 'floor'");
        assertThatThrownBy(() ->
                        start(house, group(Map.of("at", new Point(5, 5))).onFloor("gallery")))
                .hasMessageContaining("off the floor 'gallery'");
        assertThatThrownBy(() -> start(house, Group.of(5, Area.rectangle(20, 0, 30, 5))))
                .hasMessageContaining("off the floor");
    }

    @Test
    void surveyCoordinatesLoseNothing() {
        try (Simulation simulation = start(Group.of(500, Area.rectangle(692000, 5337000, 692010, 5337010)))) {
            assertThat(narrowestGap(simulation.agents(), 0)).isGreaterThan(-ROUNDING);
            assertThat(simulation.agents().y(7)).isBetween(5337000.0, 5337010.0);
        }
    }

    @Test
    void tooManyAreRefusedWithTheirDensity() {
        for (int count : new int[] {790, 2000, 2_000_000_000}) {
            assertThatThrownBy(() -> start(Group.of(count, ROOM)))
                    .isInstanceOf(ScenarioException.class)
                    .hasMessageContaining("do not fit into 100.0 m²");
        }
    }

    @Test
    void aStartInsideAnObstacleIsRefusedInEitherWinding() {
        for (Area diamond : new Area[] {
            Area.polygon(0, 10, 10, 0, 0, -10, -10, 0), Area.polygon(-10, 0, 0, -10, 10, 0, 0, 10, -10, 0)
        }) {
            Scenario scenario = Scenario.empty().with(Obstacle.solid(diamond));
            assertThatThrownBy(() -> start(scenario, group(Map.of("at", new Point(0, 0)))))
                    .hasMessageContaining("(0.00, 0.00) is inside an obstacle");
            try (Simulation simulation = start(scenario, group(Map.of("at", new Point(-15, 0))))) {
                assertThatThrownBy(() -> simulation.add(Agent.at(1, 1))).hasMessageContaining("inside an obstacle");
                assertThat(simulation.agents().created()).isEqualTo(1);
            }
        }
    }

    @Test
    void keysThatDoNotGoTogetherAreRefused() {
        assertThatThrownBy(() -> group(Map.of("area", ROOM))).hasMessageContaining("needs 'count'");
        assertThatThrownBy(() -> group(Map.of("area", ROOM, "at", new Point(0, 0))))
                .hasMessageContaining("cannot also have 'at'");
        assertThatThrownBy(() -> group(Map.of("count", 1, "from", 5, "until", 5)))
                .hasMessageContaining("later than");
        assertThatThrownBy(() -> start(Group.of(5))).hasMessageContaining("needs an 'area'");
        assertThatThrownBy(() -> start(Group.of(5, ROOM).onFloor("deck"))).hasMessageContaining("no floor 'deck'");
    }

    private static double distance(Area area, Agents agents, int id) {
        Geometry shape = area.geometry();
        return shape.distance(shape.getFactory().createPoint(new Coordinate(agents.x(id), agents.y(id))));
    }
}

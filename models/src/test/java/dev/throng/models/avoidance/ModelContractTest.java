package dev.throng.models.avoidance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.throng.Agent;
import dev.throng.Agents;
import dev.throng.Goal;
import dev.throng.Obstacle;
import dev.throng.Simulation;
import dev.throng.kernel.Model;
import dev.throng.kernel.Trait;
import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.ElementCatalog;
import dev.throng.kernel.element.ElementType;
import dev.throng.models.internal.AgentProperty;
import dev.throng.spatial.Area;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every pedestrian model promises. */
class ModelContractTest {
    private static final ElementCatalog CATALOG = ElementCatalog.load();
    private static final double HALL = 12;

    record Choice(String name, Map<String, ?> settings) {
        Model model() {
            return CATALOG.create(Model.class, name, settings);
        }
    }

    static List<Choice> models() {
        List<Choice> choices = new ArrayList<>();
        for (ElementType<Model> type : CATALOG.ofKind(Model.class)) {
            choices.add(new Choice(type.name(), type.parameter("stddev") == null ? Map.of() : Map.of("stddev", 0.1)));
            if (type.parameter("like_menge") != null) {
                choices.add(new Choice(type.name(), Map.of("like_menge", true)));
            }
        }
        choices.removeIf(choice -> choice.name().equals("johannson"));
        return choices;
    }

    static List<Choice> avoidingModels() {
        return models().stream()
                .filter(choice -> !List.of("none", "dummy").contains(choice.name()))
                .toList();
    }

    /** A closed hall with a round pillar of many short walls, and a mixed crowd that wants through it and out. */
    private static Simulation hall(Simulation.Builder builder, int count) {
        Simulation simulation = builder.build();
        simulation.add(Obstacle.wall(-HALL, -HALL, HALL, -HALL));
        simulation.add(Obstacle.wall(HALL, -HALL, HALL, HALL));
        simulation.add(Obstacle.wall(HALL, HALL, -HALL, HALL));
        simulation.add(Obstacle.wall(-HALL, HALL, -HALL, -HALL));
        simulation.add(Obstacle.solid(Area.circle(0, 0, 1)));
        Random random = new Random(7);
        for (int i = 0; i < 40; i++) {
            simulation.add(Obstacle.wall(5 + 0.05 * i, 5, 5 + 0.05 * i, 5.3));
        }
        while (simulation.agents().count() < count) {
            double x = random.nextDouble(-HALL + 0.01, HALL - 0.01);
            double y = random.nextDouble(-HALL + 0.01, HALL - 0.01);
            Agent agent = Agent.at(x, y)
                    .radius(random.nextDouble(0.15, 0.3))
                    .with(trait("neighbours", random.nextInt(14)))
                    .with(trait("turn_rate", random.nextDouble(4000)))
                    .with(trait("turning_bias", x < 0 ? 1 : random.nextDouble(0.5, 3)))
                    .with(trait("priority", y < 0 ? 0 : random.nextInt(4) / 2.0));
            agent = switch (random.nextInt(4)) {
                case 0 -> agent.preferredVelocity(0, 0);
                case 1 -> agent.preferredVelocity(x / 5, y / 5);
                default -> agent.headingFor(Goal.point(-x, -y));
            };
            for (int copies = random.nextInt(50) == 0 ? 3 : 1; copies > 0 && Math.hypot(x, y) > 1.01; copies--) {
                simulation.add(agent);
            }
        }
        return simulation;
    }

    private static Trait trait(String name, double value) {
        return new AgentProperty.Setting(name, Distribution.constant(value));
    }

    private static String hashAfter(int steps, int count, Simulation.Builder builder) {
        try (Simulation simulation = hall(builder, count)) {
            for (int step = 0; step < steps; step++) {
                simulation.step();
            }
            return simulation.stateHash();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void vectorsGiveTheBitsOfTheScalarTwin(Choice choice) {
        assertThat(hashAfter(12, 120, Simulation.builder().model(choice.model()).checked(true)))
                .isEqualTo(hashAfter(
                        12, 120, Simulation.builder().model(choice.model()).vectorized(false)));
    }

    @ParameterizedTest
    @MethodSource("models")
    void threadsDoNotChangeTheResult(Choice choice) {
        assertThat(hashAfter(2, 600, Simulation.builder().model(choice.model()).threads(3)))
                .isEqualTo(hashAfter(
                        2, 600, Simulation.builder().model(choice.model()).threads(1)));
    }

    @ParameterizedTest
    @MethodSource("models")
    void nobodyCrossesAWallOrBecomesNaN(Choice choice) {
        for (double timeStep : new double[] {0.05, 1}) {
            try (Simulation simulation = hall(
                    Simulation.builder()
                            .model(choice.model())
                            .timeStep(timeStep)
                            .vectorized(false),
                    100)) {
                Agents agents = simulation.agents();
                for (int step = 0; step < 30; step++) {
                    simulation.step();
                    double farthest = 0;
                    double nearest = HALL;
                    for (int row = 0; row < agents.count(); row++) {
                        int id = agents.idAt(row);
                        farthest = Math.max(farthest, Math.max(Math.abs(agents.x(id)), Math.abs(agents.y(id))));
                        nearest = Math.min(nearest, Math.hypot(agents.x(id), agents.y(id)));
                    }
                    assertThat(farthest).isBetween(1.0, HALL);
                    assertThat(nearest).isBetween(0.98, HALL);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("avoidingModels")
    void agentsOnOnePointSeparate(Choice choice) {
        try (Simulation simulation = Simulation.builder().model(choice.model()).build()) {
            for (int i = 0; i < 5; i++) {
                simulation.add(Agent.at(3, 4).preferredVelocity(1, 0));
            }
            while (simulation.time() < 10) {
                simulation.step();
            }
            Agents agents = simulation.agents();
            for (int a = 0; a < 5; a++) {
                for (int b = 0; b < a; b++) {
                    assertThat(Math.hypot(agents.x(a) - agents.x(b), agents.y(a) - agents.y(b)))
                            .isBetween(0.3, 1e6);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("avoidingModels")
    void twoWhoMeetExactlyHeadOnGetPast(Choice choice) {
        try (Simulation simulation = Simulation.builder().model(choice.model()).build()) {
            int east = simulation.add(Agent.at(-4, 0).headingFor(Goal.point(20, 0)));
            int west = simulation.add(Agent.at(4, 0).headingFor(Goal.point(-20, 0)));
            while (simulation.time() < 12) {
                simulation.step();
            }
            assertThat(simulation.agents().x(east)).isGreaterThan(4);
            assertThat(simulation.agents().x(west)).isLessThan(-4);
        }
    }
}

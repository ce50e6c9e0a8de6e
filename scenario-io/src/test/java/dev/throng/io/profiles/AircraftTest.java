package dev.throng.io.profiles;

import static dev.throng.io.profiles.Profiles.runUntil;
import static dev.throng.io.profiles.Profiles.start;
import static org.assertj.core.api.Assertions.assertThat;

import dev.throng.Agents;
import dev.throng.Simulation;
import dev.throng.models.behaviour.Behaviour;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AircraftTest {
    private static final int PASSENGERS = 126;
    private static final int NEEDS_HELP = 50;
    private static final int ATTENDANT = 126;

    static Stream<Arguments> strategiesAndSeeds() {
        return Stream.of("at_random", "back_to_front", "front_to_back", "by_zone")
                .flatMap(strategy -> Stream.of(1, 2, 3).map(seed -> Arguments.of(strategy, seed)));
    }

    @ParameterizedTest
    @MethodSource("strategiesAndSeeds")
    void everybodyBoardsAndHasASeatOfTheirOwn(String strategy, int seed) {
        try (Simulation simulation = start("aircraft/boarding.yaml", seed, "strategy", strategy)) {
            runUntil(simulation, 900);

            Agents agents = simulation.agents();
            assertThat(agents.finished()).isEqualTo(PASSENGERS);
            assertThat(IntStream.range(0, PASSENGERS).mapToObj(id -> seatOf(agents, id)))
                    .doesNotHaveDuplicates();
            double firstAboard =
                    IntStream.range(0, 30).mapToDouble(agents::x).average().orElseThrow();
            switch (strategy) {
                case "front_to_back" -> assertThat(firstAboard).isLessThan(6);
                case "at_random" -> assertThat(firstAboard).isBetween(7.0, 14.0);
                default -> assertThat(firstAboard).isGreaterThan(15);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void everybodyGetsOffAndTheLastIsEscorted(int seed) {
        try (Simulation simulation = start("aircraft/unloading.yaml", seed)) {
            Agents agents = simulation.agents();
            Behaviour behaviour = Behaviour.of(simulation);
            runUntil(simulation, 30);
            assertThat(behaviour.population("patient")).isPositive();
            while (behaviour.population("helped") == 0 && simulation.time() < 600) {
                simulation.step();
            }
            assertThat(agents.count()).isEqualTo(2);
            runUntil(simulation, simulation.time() + 15);
            assertThat(Math.hypot(
                            agents.x(ATTENDANT) - agents.x(NEEDS_HELP), agents.y(ATTENDANT) - agents.y(NEEDS_HELP)))
                    .isLessThan(1.5);
            runUntil(simulation, 600);
            assertThat(agents.finished()).isEqualTo(PASSENGERS + 1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void everybodyEscapesInNinetySeconds(int seed) {
        try (Simulation simulation = start("aircraft/evacuation.yaml", seed)) {
            runUntil(simulation, 90);

            assertThat(simulation.agents().finished()).isEqualTo(PASSENGERS);
        }
    }

    /** The row and the place in it, for somebody who must be within 0.2 m of a seat. */
    private static List<Long> seatOf(Agents agents, int id) {
        double y = agents.y(id);
        long row = Math.round((agents.x(id) - 2.55) / 0.8);
        long place = Math.clamp(Math.round((Math.abs(y) - 0.53) / 0.47), 0, 2);
        assertThat(Math.hypot(agents.x(id) - 2.55 - 0.8 * (double) row, Math.abs(y) - 0.53 - 0.47 * (double) place))
                .isLessThan(0.2);
        return List.of(row, y < 0 ? -1 - place : place);
    }
}

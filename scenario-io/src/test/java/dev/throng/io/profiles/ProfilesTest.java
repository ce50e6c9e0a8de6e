package dev.throng.io.profiles;

import static dev.throng.io.profiles.Profiles.runUntil;
import static dev.throng.io.profiles.Profiles.start;
import static org.assertj.core.api.Assertions.assertThat;

import dev.throng.Agents;
import dev.throng.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfilesTest {
    static List<String> profiles() throws IOException {
        try (Stream<Path> files = Files.walk(Profiles.FOLDER)) {
            return files.map(file -> Profiles.FOLDER.relativize(file).toString())
                    .filter(name -> name.endsWith(".yaml") && !name.startsWith("populations"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void loadsAndStepsWithoutWarning(String file) {
        try (Simulation simulation = start(file, 1)) {
            simulation.step();
            simulation.step();

            assertThat(simulation.finished()).isFalse();
            assertThat(simulation.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "battle.yaml, people, 400, 400",
        "cross-flow.yaml, people, 200, 90",
        "obstacle-course.yaml, navigation, mesh, 120",
        "obstacle-course.yaml, navigation, roadmap, 120",
        "obstacle-course.yaml, navigation, field, 120",
        "trade-show/trade-show.yaml, closing, 60, 180",
        "office/office.yaml, home_time, 200, 600",
        "formations.yaml, people, 12, 180",
        "formation-stress.yaml, alarm, 12, 180"
    })
    void everybodyFinishes(String file, String parameter, String value, double seconds) {
        try (Simulation simulation = start(file, 1, parameter, value)) {
            runUntil(simulation, seconds);

            assertThat(simulation.agents().count()).isZero();
            assertThat(simulation.agents().finished()).isPositive();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void risingStressFirstRaisesTheCounterflowAndThenBreaksItDown(int seed) {
        try (Simulation simulation = start("stressed-counterflow.yaml", seed)) {
            runUntil(simulation, 20);
            double calm = meanProgressUntil(simulation, 40);
            runUntil(simulation, 90);
            double hurried = meanProgressUntil(simulation, 120);
            runUntil(simulation, 220);
            double overwrought = meanProgressUntil(simulation, 280);

            assertThat(hurried).isGreaterThan(1.15 * calm);
            assertThat(overwrought).isLessThan(0.6 * calm);
        }
    }

    /** The sum of everybody's speeds along their way, which the flow is proportional to. The first half go east. */
    private static double meanProgressUntil(Simulation simulation, double seconds) {
        Agents agents = simulation.agents();
        double sum = 0;
        int steps = 0;
        for (; simulation.time() < seconds; steps++) {
            simulation.step();
            sum += IntStream.range(0, agents.count())
                    .mapToDouble(id -> id < agents.count() / 2 ? agents.vx(id) : -agents.vx(id))
                    .sum();
        }
        return sum / steps;
    }
}

package dev.throng.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.io.ScenarioReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StandardCrowdTest {
    @Test
    void aPeerGetsTheCrowdThatThrongRuns(@TempDir Path folder) throws IOException {
        StandardCrowd.MIXING.write(200, folder.resolve("crowd.csv"));
        Path file = Files.writeString(folder.resolve("crowd.yaml"), """
                throng: 1
                time_step: 0.1
                model: {name: orca, horizon: 3}
                groups: [{agents: crowd.csv, max_speed: 2}]
                """);
        assertThat(hash(ScenarioReader.create().read(file))).isEqualTo(hash(StandardCrowd.MIXING.scenario(200)));
    }

    @Test
    void theDenseCrowdHasThreePeopleToTheSquareMetre() {
        try (Simulation crowd =
                Simulation.builder(StandardCrowd.DENSE.scenario(2500)).build()) {
            DoubleSummaryStatistics xs =
                    IntStream.range(0, 2500).mapToDouble(crowd.agents()::x).summaryStatistics();
            assertThat(2500 / Math.pow(xs.getMax() - xs.getMin(), 2)).isCloseTo(3, withinPercentage(5));
        }
    }

    private static String hash(Scenario scenario) {
        try (Simulation simulation = Scenes.settled(scenario, 1, "vector", 3)) {
            return simulation.stateHash();
        }
    }
}

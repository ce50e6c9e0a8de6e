package dev.throng.io.internal.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.throng.Simulation;
import dev.throng.io.InputException;
import dev.throng.io.ScenarioReader;
import dev.throng.io.internal.text.Problems;
import dev.throng.kernel.element.Distribution;
import dev.throng.models.avoidance.internal.speed.SpeedSettings;
import dev.throng.models.calibration.internal.Calibration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrationFilesTest {
    private static final Path ROOT = Path.of(System.getProperty("throng.root"));

    @TempDir
    Path folder;

    private static void assertHolds(String file, Calibration expected) {
        assertThat(new CalibrationFormat().read(ROOT.resolve(file), new Problems()))
                .usingRecursiveComparison()
                .isEqualTo(expected);
    }

    private Simulation start(String population, String calibration) throws IOException {
        Files.writeString(folder.resolve("mine.yaml"), calibration);
        Path scenario = Files.writeString(
                folder.resolve("hall.yaml"), "throng: 1\npopulation: " + population + "\ngroups: {at: [0, 0]}\n");
        return Simulation.builder(ScenarioReader.create().read(scenario)).build();
    }

    @Test
    void theShippedFilesEqualTheBuiltInCalibrations() {
        assertHolds("profiles/populations/design.yaml", Calibration.DESIGN);
        assertHolds("profiles/populations/laboratory.yaml", Calibration.LABORATORY);
    }

    @Test
    void theFirstVersionStillReads() {
        assertHolds(
                "scenario-io/src/test/resources/frozen/calibration-1/people.yaml",
                new Calibration(
                        Distribution.uniform(1, 1.2),
                        Distribution.constant(0.22),
                        new SpeedSettings(0.9f, 0.2f, 0.3f, 0.11f, 4, 0.25f, 0.35f, 1.5f, 0.6f, 2.5f, 12)));
    }

    @Test
    void aFileOfOnesOwnTakesTheRestFromDesign() throws IOException {
        try (Simulation simulation = start("{file: mine.yaml}", "throng: 1\nradius: 0.3\n")) {
            assertThat(simulation.agents().radius(0)).isCloseTo(0.3, within(1e-6));
            assertThat(Calibration.of(simulation.world()).model()).isEqualTo(Calibration.DESIGN.model());
        }
    }

    @Test
    void faultsNameTheirFileAndLine() {
        assertThatThrownBy(() -> start("{file: mine.yaml}", "throng: 1\ncollision_free:\n  time_gap: 0\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("mine.yaml:3", "time_gap");
        assertThatThrownBy(() -> start("mine.yaml", "throng: 1\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("hall.yaml:2", "design or laboratory", "{file:");
    }
}

package dev.throng.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.throng.Agents;
import dev.throng.Scenario;
import dev.throng.Simulation;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioReaderTest {
    private static final Path ROOT = Path.of(System.getProperty("throng.root"));
    private static final Path FROZEN = ROOT.resolve("scenario-io/src/test/resources/frozen/scenario-1");
    private static final Path HALL = FROZEN.resolve("hall.yaml");

    @TempDir
    Path folder;

    @Test
    void formatVersionOneStillMeansTheSame() {
        Scenario scenario = ScenarioReader.create().read(HALL);
        assertThat(scenario.timeStep()).isEqualTo(0.05);
        assertThat(scenario.seed()).isEqualTo(7);
        assertThat(scenario.duration()).hasValue(120);
        try (Simulation simulation = Simulation.builder(scenario).threads(1).build()) {
            Agents agents = simulation.agents();
            assertThat(agents.count()).isEqualTo(14);
            assertThat(List.of(agents.x(0), agents.y(0), agents.z(0), agents.vx(0), agents.radius(0), agents.vy(1)))
                    .containsExactly(8.5, 1.25, 1.5, 0.5, 0.25, -0.5);
            assertThat(agents.radius(13)).isBetween(0.18, 0.22);
            while (!simulation.finished()) {
                simulation.step();
            }
            assertThat(agents.finished()).isEqualTo(14);
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
    void filesSavedOnWindowsGiveTheSameRun(String charset, boolean marked) throws IOException {
        for (String name : List.of("hall.yaml", "hall.wkt", "people.csv")) {
            String text = Files.readString(FROZEN.resolve(name)).replaceAll("\\R", "\r\n");
            if (name.endsWith(".csv")) {
                text = "Besucher;;\r\n\r\n"
                        + text.replace(',', ';').replace('.', ',').replace("x;y", "X;Y");
            }
            Files.writeString(folder.resolve(name), (marked ? "\uFEFF" : "") + text, Charset.forName(charset));
        }
        ScenarioReader quiet = ScenarioReader.create().onWarning(warning -> {});
        assertThat(hashAfterSomeSteps(quiet.read(folder.resolve("hall.yaml"))))
                .isEqualTo(hashAfterSomeSteps(quiet.read(HALL)));
    }

    @Test
    void askingForTheFilesOwnModelKeepsItsSettings() {
        ScenarioReader reader = ScenarioReader.create();
        String asWritten = hashAfterSomeSteps(reader.read(HALL));
        assertThat(hashAfterSomeSteps(reader.model("ORCA").read(HALL))).isEqualTo(asWritten);
        assertThat(hashAfterSomeSteps(reader.model("none").read(HALL))).isNotEqualTo(asWritten);
        assertThat(hashAfterSomeSteps(reader.set("model.neighbours", "1").read(HALL)))
                .isNotEqualTo(asWritten);
    }

    @Test
    void theManualsExamplesRun() throws IOException {
        List<String> examples = Pattern.compile("(?s)```yaml\\R(.*?)```")
                .matcher(Files.readString(ROOT.resolve("docs/scenarios.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            Scenario scenario =
                    ScenarioReader.create().read(Files.writeString(folder.resolve("example.yaml"), example));
            try (Simulation simulation = Simulation.builder(scenario).threads(1).build()) {
                while (simulation.agents().finished() == 0 && simulation.time() < 60) {
                    simulation.step();
                }
                assertThat(simulation.agents().finished()).as(example).isPositive();
            }
        }
    }

    private static String hashAfterSomeSteps(Scenario scenario) {
        try (Simulation simulation = Simulation.builder(scenario).threads(1).build()) {
            for (int step = 0; step < 40; step++) {
                simulation.step();
            }
            return simulation.stateHash();
        }
    }
}

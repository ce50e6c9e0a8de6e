package dev.throng.io.internal.steering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.io.InputException;
import dev.throng.io.ScenarioReader;
import dev.throng.io.internal.ResourceFormat;
import dev.throng.io.internal.text.Problems;
import dev.throng.models.steering.internal.FieldGrid;
import dev.throng.models.steering.internal.RoadmapGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SteeringFilesTest {
    @TempDir
    Path folder;

    @Test
    void readsARoadmapSavedOnWindows() throws IOException {
        assertThat(read(new RoadmapFormat(), "\uFEFF3\r\n1 0 0\r\n2 4.5 0\r\n1 4.5 -2\r\n2\r\n0 1\r\n1 2"))
                .isEqualTo(new RoadmapGraph(new double[] {0, 0, 4.5, 0, 4.5, -2}, new int[] {0, 1, 1, 2}));
    }

    @Test
    void readsAFieldWithItsRowsBeforeItsColumns() throws IOException {
        assertThat(read(new FieldFormat(), "1 2\n0.5\n-3 7\n1 0\n0 -1e-1\n"))
                .isEqualTo(new FieldGrid(2, 0.5, -3, 7, new float[] {1, 0, 0, -0.1f}));
    }

    @Test
    void oneWordSwapsTheWayToSteerAndAGroupMayChooseItsOwn() throws IOException {
        Files.writeString(folder.resolve("east.txt"), "1 1 1 0 0 1 0");
        Path file = Files.writeString(folder.resolve("rooms.yaml"), """
                throng: 1
                steering: mesh
                floors:
                  - walkable: POLYGON ((0 0, 10 0, 10 5, 5.1 5, 5.1 2, 4.9 2, 4.9 5, 0 5))
                exits:
                  - area: POLYGON ((9 0, 10 0, 10 5, 9 5))
                groups:
                  - {count: 8, area: "POLYGON ((0 3, 4 3, 4 9, 0 9))"}
                  - {rate: 1, until: 0.05 min, at: [1, 4]}
                  - {at: [6, 4], steering: {field: {file: east.txt, interpolate: true}}}
                """);
        for (String way : List.of("mesh", "roadmap", "field", "straight")) {
            Scenario scenario =
                    ScenarioReader.create().set("steering", way).read(file).withDuration(30);
            try (Simulation simulation = Simulation.builder(scenario).threads(1).build()) {
                while (!simulation.finished()) {
                    simulation.step();
                }
                assertThat(simulation.agents().created()).isEqualTo(12);
                assertThat(simulation.agents().finished() == 12).as(way).isEqualTo(!way.equals("straight"));
            }
        }
    }

    @Test
    void faultsNameTheirLine() {
        refuses(new RoadmapFormat(), "2\n1 0 0\n2 1 0\n1\n0 1", 3, "said to have 2 edges");
        refuses(new RoadmapFormat(), "2\n1 0 0\n1 1 0\n1\n0 2", 5, "up to 1");
        refuses(new RoadmapFormat(), "2000000000\n1 0 0", 2, "the file ends");
        refuses(new FieldFormat(), "1 1\n0\n0 0\n1 1", 2, "above 0");
        refuses(new FieldFormat(), "90000 90000\n1\n0 0\n1 east", 4, "must be a number");
    }

    private void refuses(ResourceFormat<?> format, String text, int line, String reason) {
        assertThatThrownBy(() -> read(format, text)).isInstanceOfSatisfying(InputException.class, fault -> {
            assertThat(fault.problems().getFirst().line()).isEqualTo(line);
            assertThat(fault).hasMessageContaining(reason);
        });
    }

    private <T> T read(ResourceFormat<T> format, String text) throws IOException {
        return format.read(Files.writeString(folder.resolve("any.txt"), text), new Problems());
    }
}

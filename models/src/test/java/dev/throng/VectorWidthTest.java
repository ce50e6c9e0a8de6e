package dev.throng;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.throng.kernel.Model;
import dev.throng.kernel.element.ElementCatalog;
import dev.throng.spatial.Area;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * The same runs in JVMs with other vector widths, and without the Vector API. They compile in the foreground and are
 * long enough for the optimized code to do most of the work, since that is where a width can go wrong.
 */
class VectorWidthTest {
    private static final String VECTORS = "--add-modules=jdk.incubator.vector";

    private static String scalarOutput = "";

    @BeforeAll
    static void runWithoutTheModule() throws IOException, InterruptedException {
        scalarOutput = run();
    }

    @Test
    void withoutTheModuleItWarnsOnceAndRunsScalar() {
        assertThat(scalarOutput)
                .containsOnlyOnce("--add-modules jdk.incubator.vector")
                .contains("lanes 1\n");
    }

    @Test
    void theWidestVectorsGiveTheSameBits() throws IOException, InterruptedException {
        assertSameBits(run(VECTORS));
    }

    @Test
    void avx2GivesTheSameBits() throws IOException, InterruptedException {
        assumeTrue(System.getProperty("os.arch").matches("amd64|x86_64"), "needs an x86 processor");
        assertSameBits(run(VECTORS, "-XX:UseAVX=2"));
    }

    @Test
    void fourLanesGiveTheSameBits() throws IOException, InterruptedException {
        String output = run(VECTORS, "-XX:MaxVectorSize=16");
        assertThat(output).contains("lanes 4\n");
        assertSameBits(output);
    }

    private static void assertSameBits(String output) {
        assertThat(output).doesNotContain("lanes 1\n");
        assertThat(hashes(output)).hasSize(Runs.MODELS.size()).isEqualTo(hashes(scalarOutput));
    }

    private static List<String> hashes(String output) {
        return output.lines().filter(line -> line.startsWith("hash ")).toList();
    }

    private static String run(String... flags) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xbatch",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(flags));
        command.add(Runs.class.getName());
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().remove("JDK_JAVA_OPTIONS");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    static final class Runs {
        static final List<String> MODELS = List.of("orca", "helbing", "collision_free");

        private Runs() {}

        public static void main(String[] arguments) {
            StringBuilder hall = new StringBuilder("POLYGON ((0 0, 60 0, 60 20, 0 20, 0 0)");
            for (int pillar = 0; pillar < 12; pillar++) {
                int x = 4 + 4 * pillar;
                int y = 3 + pillar * 7 % 12;
                hall.append(", (%d %d, %d %d, %d %d, %1$d %2$d)".formatted(x, y, x + 2, y + 1, x, y + 3));
            }
            for (String model : MODELS) {
                try (Simulation simulation = Simulation.builder()
                        .floor(Area.wkt(hall + ")"))
                        .model(ElementCatalog.load().create(Model.class, model, Map.of()))
                        .with(Group.of(1500).headingFor(Goal.exit(Area.rectangle(59, 8, 60, 12))))
                        .threads(1)
                        .build()) {
                    for (int step = 0; step < 250; step++) {
                        simulation.step();
                    }
                    System.out.println(
                            "lanes " + simulation.lanes() + "\nhash " + model + " " + simulation.stateHash());
                }
            }
        }
    }
}

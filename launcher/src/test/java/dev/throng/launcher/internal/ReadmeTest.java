package dev.throng.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.throng.Simulation;
import dev.throng.io.ScenarioReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
    private static final Path ROOT = Path.of(System.getProperty("throng.root"));

    @TempDir
    Path folder;

    @Test
    void theScenarioEmpties() throws IOException {
        Path file = Files.writeString(folder.resolve("hall.yaml"), example("yaml"));
        try (Simulation simulation = Simulation.builder(ScenarioReader.create().read(file))
                .vectorized(false)
                .build()) {
            while (!simulation.finished() && simulation.time() < 60) {
                simulation.step();
            }
            assertThat(simulation.agents().finished()).isEqualTo(50);
        }
    }

    @Test
    void theProgramWalksToTheExit() throws IOException, InterruptedException {
        Path source = Files.writeString(folder.resolve("Example.java"), example("java"));
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules",
                        "jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(java.waitFor()).as(output).isZero();
        assertThat(output.lines().toList().getLast()).matches("11\\.5\\d* 3\\.\\d+");
    }

    @Test
    void itListsEveryPageAndNoLinkIsBroken() throws IOException {
        List<Path> pages;
        try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
            pages = files.filter(file -> file.toString().endsWith(".md")).toList();
        }
        Path readme = ROOT.resolve("README.md");
        for (Path page : pages) {
            assertThat(Files.readString(readme)).contains("(docs/" + page.getFileName() + ")");
        }
        for (Path page : Stream.concat(Stream.of(readme), pages.stream()).toList()) {
            Matcher links =
                    Pattern.compile("]\\((?!https?:)([^)#\\s]+)[^)]*\\)").matcher(Files.readString(page));
            while (links.find()) {
                assertThat(page.resolveSibling(links.group(1)))
                        .as("linked from %s", page)
                        .exists();
            }
        }
    }

    private static String example(String language) throws IOException {
        Matcher block = Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(Files.readString(ROOT.resolve("README.md")));
        assertThat(block.find()).isTrue();
        return block.group(1);
    }
}

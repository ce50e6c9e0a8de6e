package dev.throng.io.internal.steerbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.throng.Simulation;
import dev.throng.io.ScenarioReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class SteerBenchFormatTest {
    /** Larger published cases are only started, unless {@code -Dsteerbench.agents=1000} asks for them all. */
    private static final int MOST_AGENTS_RUN_OUT = Integer.getInteger("steerbench.agents", 50);

    private static final String START = """
            <!-- before the declaration --><?xml version="1.0"?>
            <SteerBenchTestCase xmlns="http://www.magix.ucla.edu/steerbench">
            <header><worldBounds><xmin>-9</xmin><xmax>9</xmax><zmin>9</zmin><zmax>-9</zmax></worldBounds></header>
            """;
    private static final String WALKER = """
            <agent><initialConditions><radius>0.5</radius><position><x>0</x><y>7</y><z>-5</z></position>
              <direction><x>0</x><y>0</y><z>2</z></direction><speed>1</speed></initialConditions>
            <goalSequence>%s</goalSequence></agent>
            """;
    private static final String SEEK =
            "<seekStaticTarget><targetLocation>%s</targetLocation><desiredSpeed>2</desiredSpeed></seekStaticTarget>";
    private static final String SEEK_NORTH = SEEK.formatted("<x>0</x><y>0</y><z>5</z>");

    private final Path file;

    SteerBenchFormatTest(@TempDir Path folder) {
        file = folder.resolve("case.xml");
    }

    private Simulation start(String body) throws IOException {
        return start(Files.writeString(file, START + body + "</SteerBenchTestCase>"));
    }

    private static Simulation start(Path file) {
        return Simulation.builder(ScenarioReader.create().read(file))
                .vectorized(false)
                .threads(1)
                .build();
    }

    private static double secondsToFinish(Simulation simulation) {
        while (!simulation.finished() && simulation.time() < 2000) {
            simulation.step();
        }
        assertThat(simulation.agents().finished()).isEqualTo(simulation.agents().created());
        return simulation.time();
    }

    @Test
    void goalsAreTakenInTurnAndThenTheAgentLeaves() throws IOException {
        try (Simulation simulation =
                start(WALKER.formatted(SEEK_NORTH + "<idle><timeDuration>3</timeDuration></idle>"))) {
            assertThat(simulation.agents().y(0)).isEqualTo(-5);
            assertThat(simulation.agents().vy(0)).isEqualTo(1);
            assertThat(secondsToFinish(simulation)).isBetween(9.5 / 2 + 3, 9.5 / 2 + 3.2);
            assertThat(simulation.agents().count()).isZero();
        }
    }

    /** Turned by a right angle, the box lies across the way and reaches 5 m to each side. */
    @Test
    void routesLeadRoundObstacles() throws IOException {
        String box =
                "<orientedBoxObstacle><thetaY>90</thetaY><size><x>1</x><z>10</z></size><position><x>0</x><z>0</z></position></orientedBoxObstacle>";
        try (Simulation simulation = start(box + WALKER.formatted(SEEK_NORTH))) {
            assertThat(secondsToFinish(simulation)).isBetween(7.0, 9.0);
        }
    }

    @Test
    void regionsOfAgentsAndObstaclesAndRandomTargetsWork() throws IOException {
        String bounds = "<regionBounds><xmin>-9</xmin><xmax>9</xmax><zmin>-9</zmin><zmax>9</zmax></regionBounds>";
        String body = "<obstacleRegion><numObstacles>8</numObstacles><obstacleSize>1</obstacleSize>" + bounds
                + "</obstacleRegion>"
                + WALKER.formatted(SEEK.formatted("<random>true</random>"))
                        .replace("<agent>", "<agentRegion><numAgents>10</numAgents>" + bounds)
                        .replace("</agent>", "</agentRegion>");
        try (Simulation simulation = start(body)) {
            assertThat(simulation.agents().count()).isEqualTo(10);
            assertThat(secondsToFinish(simulation)).isBetween(2.0, 60.0);
        }
    }

    /** Six bodies that touch in a ring are each just too far from its middle. */
    @Test
    void aRingRoundATargetBreaksUp() throws IOException {
        StringBuilder ring = new StringBuilder();
        for (int i = 0; i < 6; i++) {
            String position = "<x>" + 1.001 * Math.cos(i * Math.PI / 3) + "</x><z>"
                    + (5 + 1.001 * Math.sin(i * Math.PI / 3)) + "</z>";
            ring.append(WALKER.formatted(SEEK_NORTH)
                    .replace("<x>0</x><y>7</y><z>-5</z>", position)
                    .replace("<speed>1", "<speed>0"));
        }
        try (Simulation simulation = start(ring.toString())) {
            assertThat(secondsToFinish(simulation)).isLessThan(60);
        }
    }

    @Test
    void faultsNameTheirLine() {
        assertThatThrownBy(() ->
                        start(WALKER.formatted("<fleeDynamicTarget/>") + "<obstacle><xmin>west</xmin></obstacle>"))
                .hasMessageContaining("case.xml:6: error: the goal <fleeDynamicTarget> is not supported")
                .hasMessageContaining("case.xml:7: error: <xmin> must be a number, not 'west'");
    }

    @TestFactory
    Stream<DynamicTest> thePublishedCasesFinish() throws IOException {
        Path folder = Path.of(System.getProperty("throng.root"), "..", "shared", "data", "steerbench");
        assumeTrue(Files.isDirectory(folder), "SteerBench's cases are not beside this checkout");
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> cases = files.filter(each -> each.toString().endsWith(".xml"))
                    .sorted()
                    .toList();
            assertThat(cases).isNotEmpty();
            return cases.stream()
                    .map(each -> DynamicTest.dynamicTest(String.valueOf(each.getFileName()), () -> {
                        try (Simulation simulation = start(each)) {
                            assertThat(simulation.agents().count()).isPositive();
                            if (simulation.agents().count() <= MOST_AGENTS_RUN_OUT) {
                                secondsToFinish(simulation);
                            }
                        }
                    }));
        }
    }
}

package dev.throng.io.internal.menge;

import static dev.throng.models.readymesh.internal.MeshPlan.leftOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.throng.Simulation;
import dev.throng.io.ScenarioReader;
import dev.throng.kernel.element.Point;
import dev.throng.models.behaviour.Behaviour;
import dev.throng.models.internal.Surroundings;
import dev.throng.spatial.internal.walls.WallIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Menge's own examples against what Menge does with them. They are not in this repository, so this may be skipped. */
class MengeExamplesTest {
    private static final Path OUTSIDE = Path.of(System.getProperty("throng.root"), "..", "shared");
    private static final Path EXAMPLES = OUTSIDE.resolve("data/menge");
    private static final Path MEASURED = OUTSIDE.resolve("cases/menge");

    /** These jam in Menge on some seeds or all, and must not here. */
    private static final Set<String> ALSO_FINISH = Set.of(
            "core/cross.xml",
            "core/4square.xml",
            "core/maze-roadmap.xml",
            "plugin/stressRegion.xml",
            "plugin/fundDiag.xml");

    private static final int STEPS_OF_OTHERS = 20;

    /** Long enough for the crowds to meet each other and the walls; {@code -Dmenge.seconds=400} runs them out. */
    private static final int SECONDS_PER_MODEL = Integer.getInteger("menge.seconds", 15);

    private record Outcome(String project, int agents, boolean alwaysFinishes, String latestFinish) {
        static Outcome of(String[] cells) {
            return new Outcome(cells[0], Integer.parseInt(cells[2]), cells[6].equals("3"), cells[8]);
        }
    }

    @BeforeAll
    static void needsTheExamples() {
        assumeTrue(Files.isDirectory(EXAMPLES), "Menge's examples are not beside this checkout");
    }

    @TestFactory
    Stream<DynamicTest> eachProjectStartsAsInMengeAndFinishesInTime() throws IOException {
        List<String[]> rows = rows(MEASURED.resolve("outcomes.tsv"), "\t");
        assertThat(rows).hasSize(53);
        return rows.stream()
                .map(Outcome::of)
                .map(outcome -> DynamicTest.dynamicTest(outcome.project(), () -> compare(outcome)));
    }

    @TestFactory
    Stream<DynamicTest> underEveryModelNobodyIsLostOrCrossesAWall() throws IOException {
        List<String[]> rows = rows(MEASURED.resolve("models.tsv"), "\t");
        assertThat(rows).hasSize(40);
        return rows.stream()
                .map(row -> DynamicTest.dynamicTest(row[0] + " " + row[1], () -> watchWalls(row[0], row[1])));
    }

    private static void watchWalls(String project, String model) {
        try (Simulation simulation = start(ScenarioReader.create().model(model), project)) {
            WallIndex walls = Surroundings.of(simulation.world()).currentWalls();
            Point[] before = positions(simulation);
            while (!simulation.finished() && simulation.time() < SECONDS_PER_MODEL) {
                simulation.step();
                Point[] after = positions(simulation);
                for (int face = 0; face < walls.size(); face++) {
                    Point a = new Point(walls.ax[face], walls.ay[face]);
                    Point b = new Point(walls.bx[face], walls.by[face]);
                    for (int id = 0; id < after.length; id++) {
                        if (leftOf(a, b, before[id]) < 0
                                && leftOf(a, b, after[id]) > 0
                                && leftOf(before[id], after[id], a) * leftOf(before[id], after[id], b) < 0) {
                            fail("agent %d crossed a wall on its way to %s", id, after[id]);
                        }
                    }
                }
                before = after;
            }
        }
    }

    /** A point refuses NaN. */
    private static Point[] positions(Simulation simulation) {
        return IntStream.range(0, simulation.agents().count())
                .mapToObj(id ->
                        new Point(simulation.agents().x(id), simulation.agents().y(id)))
                .toArray(Point[]::new);
    }

    private static void compare(Outcome menge) throws IOException {
        try (Simulation simulation = start(ScenarioReader.create(), menge.project())) {
            assertThat(simulation.agents().count()).isEqualTo(menge.agents());
            compareStart(simulation, menge.project());
            boolean mustFinish = menge.alwaysFinishes() || ALSO_FINISH.contains(menge.project());
            while (!simulation.finished() && (mustFinish || simulation.steps() < STEPS_OF_OTHERS)) {
                simulation.step();
            }
            if (mustFinish) {
                assertThat(simulation.agents().finished()).isEqualTo(menge.agents());
            }
            if (menge.alwaysFinishes()) {
                double seconds = Double.parseDouble(menge.latestFinish());
                assertThat(simulation.time()).isLessThanOrEqualTo(Math.max(1.25 * seconds, seconds + 2));
            }
        }
    }

    private static void compareStart(Simulation simulation, String project) throws IOException {
        String name = (project.contains("aircraft") ? "aircraft-" : "") + project.replaceAll(".*/|\\.xml", "");
        Path initial = MEASURED.resolve("initial/" + name + ".csv");
        for (String[] agent : Files.exists(initial) ? rows(initial, ",") : List.<String[]>of()) {
            int id = Integer.parseInt(agent[0]);
            assertThat(simulation.agents().x(id)).isCloseTo(Double.parseDouble(agent[1]), within(1e-4));
            assertThat(simulation.agents().y(id)).isCloseTo(Double.parseDouble(agent[2]), within(1e-4));
            boolean labelled = simulation.world().findColumn("class") != null;
            assertThat(labelled ? Projects.value(simulation, "class", id) : 0).isEqualTo(Double.parseDouble(agent[3]));
            assertThat(Behaviour.of(simulation).stateOf(id)).isEqualTo(agent[5]);
        }
    }

    /** The scalar kernels give the same bits as the vector ones, and need no time to warm up. */
    private static Simulation start(ScenarioReader reader, String project) {
        return Simulation.builder(reader.read(EXAMPLES.resolve(project)))
                .vectorized(false)
                .threads(1)
                .build();
    }

    private static List<String[]> rows(Path file, String separator) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(separator, -1))
                .toList();
    }
}

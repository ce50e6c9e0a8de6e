package dev.throng.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportExtensionTest {
    private static final String CORRIDOR = """
            throng: 1
            model: none
            time_step: 0.1
            floors: [{name: "<b>hall", walkable: "POLYGON ((0 0, 12 0, 12 2, 0 2))"}]
            exits:
              - {name: "=end<script>", area: "POLYGON ((10.05 0, 12 0, 12 2, 10.05 2))"}
              - {name: spare, area: "POLYGON ((0 0, 0.2 0, 0.2 2, 0 2))", closes: 1}
            groups:
              - {at: [1, 0.5], speed: 1, to: "=end<script>"}
              - {at: [4, 1.5], speed: 1, to: "=end<script>"}
            measures:
              limit: 10
              lines: [{name: middle, start: [6.05, 0], end: [6.05, 2]}]
              areas: [{name: box, area: "POLYGON ((5 0, 7 0, 7 2, 5 2))"}]
            """;

    @TempDir
    Path folder;

    private Path scenario;
    private Path out;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(folder.resolve("corridor.yaml"), CORRIDOR);
        out = folder.resolve("out");
    }

    @Test
    void theFolderHoldsTheMeasuresAndAReportThatKeepsNamesAsText() throws IOException {
        assertThat(run().status()).isZero();

        assertThat(lines("events.csv")).containsExactly("time,kind,subject,id", "1,closed,spare,");
        assertThat(lines("crossings.csv"))
                .containsExactly("time,line,id,direction", "2.05,middle,1,1", "5.05,middle,0,1");
        assertThat(lines("people.csv"))
                .containsExactly(
                        "id,entered,left,travel_time,exit,distance,waited,delay,longest_stop",
                        "1,0,6.1,6.1,'=end<script>,6.1,0,0,0",
                        "0,0,9.1,9.1,'=end<script>,9.1,0,0,0");
        assertThat(lines("egress.csv"))
                .startsWith("time,all,'=end<script>,spare")
                .contains("6,0,0,0", "7,1,1,0")
                .endsWith("10,2,2,0");
        assertThat(lines("lines.csv")).startsWith("time,middle").contains("2,0", "3,1", "6,2");
        assertThat(lines("areas.csv"))
                .startsWith("time,area,people,density,voronoi_density,speed")
                .anyMatch(row -> row.matches("2.1,box,1,0.25,.*,1"));
        assertThat(lines("maps.csv"))
                .startsWith("floor,x,y,area,mean_density,peak_density,level_of_service,congested_time");
        assertThat(report())
                .containsSubsequence(
                        "All 2 people left in 9.1 s. The limit of 10 s holds.", "<svg", "people/m²", "Seed", "--seed 1")
                .contains("=end&lt;script&gt;")
                .doesNotContain("<script", "<b>hall", "NaN", "http:", "https:");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            10, 60, true, holds.
            8, 60, false, 1 person left after the limit.
            8, 8.5, false, 1 of 2 people had not left after 8.5 s. The limit of 8 s is missed.
            8, 7, null, It is too short to say whether the limit of 8 s holds.
            8, 0, null, 2 of 2 people had not finished after 0 s.
            """)
    void theLimitIsJudgedOnlyAsFarAsTheRunWent(int limit, double until, String held, String words) throws IOException {
        assertThat(run("--set", "measures.limit=" + limit, "--until", until).status())
                .isZero();

        assertThat(Files.readString(out.resolve("summary.json"))).contains("\"limitHeld\": " + held);
        assertThat(report()).contains(words).doesNotContain("NaN");
        assertThat(lines("people.csv")).hasSize(3);
    }

    @Test
    void aRunsOwnTrajectoryMeasuresTheSameWhenItIsObserved() throws IOException {
        Path tracks = folder.resolve("tracks.csv");
        Invocation.of("run", scenario, "--trajectory", tracks);

        assertThat(run("--observed", tracks).status()).isZero();

        for (String name : List.of("crossings.csv", "lines.csv", "areas.csv")) {
            assertThat(lines(name))
                    .as(name)
                    .containsAll(lines("observed-" + name).stream()
                            .filter(row -> !row.startsWith("0,box"))
                            .toList());
            assertThat(lines("observed-" + name)).hasSizeGreaterThan(2);
        }
        assertThat(lines("observed-egress.csv")).endsWith("9,2,2,0");
        assertThat(report()).contains("middle, simulated", "middle, observed", "class=\"dashed\"");
    }

    @Test
    void aScenarioWithNobodyInItOnlyMeasuresTheTracks() throws IOException {
        Path tracks = Files.writeString(folder.resolve("walk.txt"), """
                70 100 555 100
                70 101 575 100
                70 104 635 100
                70 105 655 100
                """);

        Invocation run = run("--set", "groups=null", "--observed", tracks, "--unit", "cm", "--fps", 5);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(lines("observed-crossings.csv")).hasSize(2).last().asString().endsWith(",middle,70,1");
        assertThat(lines("observed-people.csv")).last().asString().startsWith("70,0,1,1,,");
        assertThat(report()).contains("1 person tracked over 1 s.");
    }

    @Test
    void theWorstJamOfALargePlanIsNamedAndShownCloseUp() throws IOException {
        Files.writeString(scenario, """
                throng: 1
                model: none
                floors:
                  - {name: site/hall, walkable: "POLYGON ((0 0, 60 0, 60 4, 0 4))"}
                  - {name: site/wing, walkable: "POLYGON ((60 0, 64 0, 64 44, 0 44, 0 40, 60 40))"}
                exits: [{name: west, area: "POLYGON ((0 0, 1 0, 1 4, 0 4))"}]
                groups: [{count: 64, area: "POLYGON ((3 0, 7 0, 7 4, 3 4))", radius: 0.15, speed: 0.1}]
                """);

        assertThat(run("--until", 5).status()).isZero();

        assertThat(report()).contains("from the exit “west” on “site/hall”", "it lasts 5 s", "around the worst jam");
    }

    @Test
    void faultyTracksAreRefusedBeforeAnythingIsWritten() throws IOException {
        Invocation run = run("--observed", Files.writeString(folder.resolve("walk.txt"), "1 0 2 1\n1 1 3 1\n"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("walk.txt", "--fps");
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void nothingIsReplacedUnaskedAndNothingStaleIsLeft() throws IOException {
        Files.writeString(Files.createDirectory(out).resolve("people.csv"), "mine");
        assertThat(run().status()).isEqualTo(2);
        assertThat(lines("people.csv")).containsExactly("mine");

        run("--overwrite");
        assertThat(out.resolve("areas.csv")).exists();
        run("--overwrite", "--set", "measures.areas=null");
        assertThat(out.resolve("areas.csv")).doesNotExist();
    }

    @Test
    void theSummaryKeepsEveryMeasureOfVersionOne() throws IOException {
        run();
        Path frozen = Path.of(System.getProperty("throng.root"), "launcher/src/test/resources/frozen/measures-1.json");

        assertThat(paths("", Invocation.parseJson(Files.readString(out.resolve("summary.json")))))
                .containsAll(paths("", Invocation.parseJson(Files.readString(frozen))));
    }

    private static List<String> paths(String path, Object value) {
        if (value instanceof Map<?, ?> fields) {
            return fields.entrySet().stream()
                    .flatMap(field -> paths(path + "." + field.getKey(), field.getValue()).stream())
                    .toList();
        }
        return value instanceof List<?> items && !items.isEmpty()
                ? paths(path + "[]", items.getFirst())
                : List.of(path);
    }

    private Invocation run(Object... more) {
        return Invocation.of(Stream.concat(Stream.of("run", scenario, "--out", out), Arrays.stream(more))
                .toArray());
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(out.resolve(name));
    }

    private String report() throws IOException {
        return Files.readString(out.resolve("report.html")).replaceAll("base64,[^\"]*", "");
    }
}

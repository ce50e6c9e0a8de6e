package dev.throng.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    private static final String PEOPLE = "x,y,pref_vx,pref_vy\n500010,5600000,1,0\n500000,5600020.5,0,-0.25\n";

    @TempDir
    Path folder;

    private Path walk;
    private Path drift;

    @BeforeEach
    void writeScenarios() throws IOException {
        walk = Files.writeString(folder.resolve("walk.yaml"), """
                throng: 1
                time_step: 0.1
                groups:
                  - agents: [[0, 0]]
                    speed: {uniform: [1, 1.5]}
                    to: [5, 0]
                """);
        Files.writeString(folder.resolve("people.csv"), PEOPLE);
        drift = Files.writeString(
                folder.resolve("drift.yaml"),
                "throng: 1\ntime_step: 0.1\nmodel: none\ngroups:\n- agents: people.csv\n");
    }

    @Test
    void jsonIsOneObjectWithThePromisedFields() {
        Invocation run = Invocation.of("run", drift, "--steps", 3, "--threads", 1, "--json");
        assertThat(run.status()).isZero();
        assertThat(run.out()).hasLineCount(1);
        assertThat(run.json())
                .containsAllEntriesOf(Map.of(
                        "agents",
                        2,
                        "finished",
                        0,
                        "steps",
                        3,
                        "simulatedSeconds",
                        0.3,
                        "threads",
                        1,
                        "ending",
                        "limit"))
                .containsKeys("lanes", "stateHash", "seed", "figures", "warnings");
        assertThat(((Number) run.json().get("nsPerAgentStep")).doubleValue()).isPositive();
    }

    @Test
    void aRunEndsWithASummaryOnceEveryoneHasFinished() {
        Invocation run = Invocation.of("run", walk);
        assertThat(run.status()).isZero();
        assertThat(run.out()).startsWith("Finished after").contains("1, of whom 1 finished");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void theEarliestLimitHolds() {
        assertThat(Invocation.of("run", drift, "--until", 0.7, "--steps", 50, "--json")
                        .json())
                .containsEntry("steps", 7);
        assertThat(Invocation.of("run", drift, "--until", "1 min", "--steps", 0, "--json")
                        .json())
                .containsEntry("steps", 0);
        assertThat(Invocation.of("run", drift, "--set", "duration=2", "--json").json())
                .containsEntry("steps", 20)
                .containsEntry("ending", "limit");
    }

    @Test
    void theSeedDecidesTheResultAndTheThreadsDoNot() {
        Object hash = Invocation.of("run", walk, "--seed", 5, "--threads", 1, "--json")
                .json()
                .get("stateHash");
        assertThat(Invocation.of("run", walk, "--set", "seed=5", "--threads", 3, "--json")
                        .json())
                .containsEntry("stateHash", hash);
        assertThat(Invocation.of("run", walk, "--seed", 6, "--json").json()).doesNotContainEntry("stateHash", hash);
    }

    @Test
    void aTrajectoryStartsAtZeroInTheScenariosOwnCoordinates() {
        Path tracks = folder.resolve("new/tracks.CSV");
        assertThat(Invocation.of("run", drift, "--steps", 1, "--trajectory", tracks)
                        .status())
                .isZero();
        assertThat(tracks).hasContent("""
                time,id,x,y,z,vx,vy
                0,0,500010,5600000,0,0,0
                0,1,500000,5600020.5,0,0,0
                0.1,0,500010.1,5600000,0,1,0
                0.1,1,500000,5600020.475,0,0,-0.25
                """);
    }

    @Test
    void framesFallOnTheFirstStepAtOrAfterEachInterval() throws IOException {
        Path tracks = folder.resolve("tracks.csv");
        for (var expected : Map.of(0.3, List.of("0", "0.3", "0.6", "0.9"), 0.25, List.of("0", "0.3", "0.5", "0.8", "1"))
                .entrySet()) {
            Invocation.of("run", drift, "--until", 1, "--trajectory", tracks, "--every", expected.getKey());
            assertThat(Files.readAllLines(tracks).stream()
                            .skip(1)
                            .map(row -> row.split(",")[0])
                            .distinct())
                    .isEqualTo(expected.getValue());
        }
    }

    @Test
    void aTrajectoryDoesNotReplaceAnotherTable() {
        Invocation run = Invocation.of("run", drift, "--steps", 1, "--trajectory", folder.resolve("people.csv"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(folder.resolve("people.csv")).hasContent(PEOPLE);
    }

    @Test
    void resultsReplaceAnotherRunsOnlyWhenAsked() throws IOException {
        Path results = folder.resolve("a/b");
        Path summary = results.resolve("summary.json");
        Map<String, Object> first = Invocation.of("run", walk, "--steps", 1, "--out", results, "--json")
                .json();
        Invocation refused = Invocation.of("run", walk, "--steps", 2, "--out", results);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--overwrite");
        assertThat(Invocation.parseJson(Files.readString(summary)))
                .containsAllEntriesOf(first)
                .containsEntry("version", 1);

        assertThat(Invocation.of("run", walk, "--steps", 2, "--out", results, "--overwrite")
                        .status())
                .isZero();
        assertThat(Invocation.parseJson(Files.readString(summary))).containsEntry("steps", 2);
    }

    @Test
    void theSummaryKeepsEveryFieldOfVersionOne() throws IOException {
        Path frozen = Path.of(System.getProperty("throng.root"), "launcher/src/test/resources/frozen/summary-1.json");
        Invocation.of("run", walk, "--out", folder.resolve("results"));
        Map<String, Object> summary = Invocation.parseJson(Files.readString(folder.resolve("results/summary.json")));
        assertThat(Invocation.parseJson(Files.readString(frozen)))
                .isNotEmpty()
                .allSatisfy((field, value) -> assertThat(summary.get(field))
                        .as(field)
                        .isInstanceOf(value instanceof Number ? Number.class : value.getClass()));
    }

    @Test
    void aRunThatCouldNeverEndSaysSo() {
        Invocation run = Invocation.of("run", drift);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("would never end", "--until");
    }

    @Test
    void aRunThatLeavesPeopleTrappedIsNotCalledFinished() throws IOException {
        Path cell = Files.writeString(folder.resolve("cell.yaml"), """
                throng: 1
                time_step: 0.5
                floors: {name: ground, walkable: "MULTIPOLYGON (((0 0, 4 0, 4 4, 0 4)), ((5 0, 9 0, 9 4, 5 4)))"}
                exits: {name: east, area: "POLYGON ((8 0, 9 0, 9 4, 8 4))"}
                groups: [{at: [1, 1]}, {at: [6, 1]}]
                """);
        Invocation run = Invocation.of("run", cell, "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json()).containsEntry("ending", "stalled").containsEntry("finished", 1);
    }

    @Test
    void aRefusedTrajectoryLeavesNothingInTheResultsFolder() {
        Path results = folder.resolve("results");
        Invocation run = Invocation.of("run", walk, "--out", results, "--trajectory", folder.resolve("people.csv"));
        assertThat(run.err()).contains("no trajectory of an earlier run");
        assertThat(results).isEmptyDirectory();
    }

    @Test
    void aFloorWithoutExitsIsRefusedAtOnce() throws IOException {
        Path room = Files.writeString(folder.resolve("room.yaml"), """
                throng: 1
                population: design
                floors: {walkable: "POLYGON ((0 0, 4 0, 4 4, 0 4))"}
                groups: {count: 2}
                """);
        Invocation run = Invocation.of("run", room);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("would never end", "'exits'");
        assertThat(Invocation.of("check", room).err()).contains("would never end");
        assertThat(Invocation.of("run", room, "--set", "groups.0.to=[2, 2]").status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"people.csv", "events.csv", "recording.throng"})
    void aTrajectoryCannotShareAFileWithAResult(String name) {
        Path results = folder.resolve("results");
        Invocation run = Invocation.of("run", walk, "--out", results, "--trajectory", results.resolve(name));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(name, "give the trajectory another");
        assertThat(Invocation.of("run", walk, "--out", results, "--trajectory", results.resolve("tracks.csv"))
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            groups.0.speed=-1                                    | 'speed' must be at least 0, not -1
            groups.0.speed={normal: [1, 0.4]}                    | not {normal: [1, 0.4]}, which can be -0.2
            groups.0={count: 1, area: POLYGON ((0 0, 4 0, 4 4))} | put it in quotes
            """)
    void commonSlipsAreExplained(String setting, String explanation) {
        assertThat(Invocation.of("check", walk, "--set", setting).err()).contains(explanation);
    }

    @Test
    void aRunInWhichNobodyGetsAnywhereIsStopped() {
        Invocation run = Invocation.of("run", walk, "--set", "groups.0.speed=0", "--set", "time_step=60", "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json()).containsEntry("ending", "stalled").containsEntry("simulatedSeconds", 7200);
        assertThat(run.err()).contains("1 remain");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --step=3                   | unknown option '--step=3'; did you mean '--steps'?
            --steps=-1                 | --steps cannot be negative
            --threads=0                | --threads must be from 1
            --until=never              | 'never' is not a time
            --every=-2                 | '-2' is not a time
            --model=nnoe               | --model nnoe: error: 'model' cannot be 'nnoe'; did you mean 'none'?
            --set=time_step            | write PATH=VALUE
            --set=time_step=0          | --set time_step=0: error: 'time_step' must be above 0, not 0
            --set=groups.3.speed=1     | the list has no item '3'; it has 1, counted from 0
            --set=groups.0.to=nowhere  | 'nowhere'
            --trajectory=tracks.doc    | a trajectory's name must end in .csv
            """)
    void badUsageGivesStatusTwoAndItsCause(String flag, String cause) {
        Invocation run = Invocation.of("run", walk, "--json", flag);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause).doesNotContain("Exception");
    }
}

package dev.throng.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.throng.io.internal.recording.Recording;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.trajectory.Channel;
import dev.throng.io.internal.trajectory.Frame;
import dev.throng.io.internal.trajectory.FrameSource;
import dev.throng.io.internal.trajectory.Plan;
import dev.throng.io.internal.trajectory.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingsTest {
    @TempDir
    static Path folder;

    private static Path house;
    private static Path results;
    private static Path exact;

    @BeforeAll
    static void runOnce() throws IOException {
        house = Files.writeString(folder.resolve("house.yaml"), """
                throng: 1
                floors:
                  - {name: ground, walkable: "POLYGON ((5000 0, 5030 0, 5030 10, 5000 10, 5000 0))"}
                  - {name: upper, elevation: 3, walkable: "POLYGON ((5000 0, 5010 0, 5010 10, 5000 10, 5000 0))"}
                stairs:
                  - {name: flight, from: ground, to: upper, start: [5016, 5], end: [5010, 5], width: 2}
                exits:
                  - {name: east, floor: ground, area: "POLYGON ((5029 4, 5030 4, 5030 6, 5029 6, 5029 4))"}
                groups:
                  - {count: 60, floor: upper}
                  - {count: 140, floor: ground, area: "POLYGON ((5000 0, 5010 0, 5010 10, 5000 10, 5000 0))"}
                """);
        results = folder.resolve("results");
        exact = folder.resolve("exact.csv");
        Invocation run =
                Invocation.of("run", house, "--until", 30, "--out", results, "--trajectory", exact, "--every", 0.5);
        assertThat(run.status()).as(run.err()).isZero();
    }

    @Test
    void theRecordingIsWithinHalfACentimetreAndFourBytesAPersonAndFrame() throws IOException {
        long rows = assertSameTracks(results, 0.00501, true);
        assertThat(rows).isGreaterThan(7500);
        assertThat(Files.size(FrameSource.fileOf(results))).isLessThan(4 * rows);
    }

    @Test
    void theRecordingHoldsWhatAViewerDraws() throws IOException {
        try (Recording recording = Recording.open(FrameSource.fileOf(results), new Problems())) {
            Plan plan = recording.info().plan();
            assertThat(plan.floors()).extracting(Plan.Floor::name).containsExactly("ground", "upper", "flight");
            assertThat(plan.floors().get(1).outline().getCentroid().toText()).isEqualTo("POINT (5005 5)");
            assertThat(plan.floors().get(2).plane().at(5013, 5)).isCloseTo(1.5, within(1e-6));
            assertThat(plan.walls()).isNotEmpty().allMatch(wall -> wall.ax() > 4999);
            Frame frame = recording.seek(10);
            assertThat(frame.time()).isEqualTo(10);
            assertThat(frame.values(Channel.RADIUS)[0]).isBetween(0.1, 0.3);
            assertThat(Math.hypot(frame.values(Channel.HEADING_X)[0], frame.values(Channel.HEADING_Y)[0]))
                    .isCloseTo(1, within(0.03));
        }
    }

    @Test
    void recordingChangesNoResult() {
        Path out = folder.resolve("same");
        assertThat(Invocation.of("run", house, "--until", 2, "--out", out, "--json")
                        .json()
                        .get("stateHash"))
                .isEqualTo(Invocation.of("run", house, "--until", 2, "--json")
                        .json()
                        .get("stateHash"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"parquet", "sqlite", "txt", "jsonl"})
    void aRunAndItsRecordingExportTheSameTracks(String extension) throws IOException {
        Path direct = folder.resolve("direct." + extension);
        Path converted = folder.resolve("converted." + extension);
        Invocation.of("run", house, "--until", 30, "--trajectory", direct, "--every", 0.5);
        Invocation conversion = Invocation.of("convert", results, converted);
        assertThat(conversion.out()).contains("61 frames");
        assertThat(conversion.err().contains("floors lie above each other")).isEqualTo(extension.matches("txt|sqlite"));
        assertSameTracks(direct, 2e-6, !extension.equals("sqlite"));
        assertSameTracks(converted, 0.00501, !extension.equals("sqlite"));
    }

    @Test
    void inAnScbFileThoseWhoLeftStayWhereTheyWere() throws IOException {
        Path file = folder.resolve("converted.scb");
        Invocation.of("convert", results, file);
        try (FrameSource scb = open(file);
                FrameSource truth = open(exact)) {
            for (Frame expected = truth.next(); expected != null; expected = truth.next()) {
                Frame frame = scb.next();
                assertThat(frame.time()).isEqualTo(expected.time());
                assertThat(frame.count()).isEqualTo(200);
                assertThat(frame.x(expected.id(5))).isCloseTo(expected.x(5), within(0.006));
            }
            assertThat(scb.next()).isNull();
        }
    }

    @Test
    void oneFloorMakesADatabaseOfJuPedSimsVersionTwo() throws SQLException {
        Path file = folder.resolve("upper.sqlite");
        assertThat(Invocation.of("convert", results, file, "--floor", "uper").err())
                .contains("did you mean 'upper'");
        assertThat(Invocation.of("convert", results, file, "--floor", "upper").err())
                .isEmpty();
        assertThat(query(file, "SELECT key || '=' || value FROM metadata"))
                .containsExactlyInAnyOrder("version=2", "fps=2", "xmin=5000.0", "xmax=5010.0", "ymin=0.0", "ymax=10.0");
        assertThat(query(file, "SELECT name FROM pragma_table_info('trajectory_data')"))
                .containsExactly("frame", "id", "pos_x", "pos_y", "ori_x", "ori_y");
        assertThat(query(file, "SELECT count(DISTINCT id) FROM trajectory_data"))
                .containsExactly("60");
        assertThat(query(file, "SELECT wkt FROM frame_data JOIN geometry ON hash = geometry_hash"))
                .hasSize(61)
                .allMatch(wkt -> wkt.startsWith("POLYGON"));
    }

    @Test
    void aFormatWithAFrameRateTakesWholeSteps() {
        Path file = folder.resolve("rate.txt");
        Invocation.of("run", house, "--steps", 4, "--trajectory", file, "--every", 0.08);
        assertThat(file).content().startsWith("""
                # description: written by Throng
                # framerate: 10 fps
                # z: the height of the ground
                # id frame x/m y/m z/m
                0\t0\t""").hasLineCount(4 + 3 * 200);
    }

    @Test
    void measuredDataIsNeverReplacedUnasked() throws IOException {
        Path measured = Files.writeString(folder.resolve("measured.txt"), "1 0 2 3");
        assertThat(Invocation.of("run", house, "--trajectory", measured).status())
                .isEqualTo(2);
        assertThat(Invocation.of("convert", results, measured).err()).contains("add --overwrite");
        assertThat(Invocation.of("convert", measured, measured, "--overwrite").err())
                .contains("this is the input");
        assertThat(measured).hasContent("1 0 2 3");
    }

    @Test
    @Timeout(120)
    void aKilledRunLeavesItsWholeChunksAndLoadedNoExportLibrary() throws IOException, InterruptedException {
        Path drift = Files.writeString(
                folder.resolve("drift.yaml"),
                "throng: 1\nmodel: none\ngroups:\n- agents: [{x: 0, y: 0, pref_vx: 0.04, pref_vy: 0}]\n");
        Path out = folder.resolve("killed");
        Path file = out.resolve(FrameSource.RECORDING);
        Path log = folder.resolve("classes.log");
        Process run = start(log, "-verbose:class", "run", drift, "--until", "1e8", "--out", out);
        try {
            while (run.isAlive() && !(Files.exists(file) && Files.size(file) > 2000)) {
                Thread.sleep(5);
            }
            assertThat(run.isAlive()).isTrue();
        } finally {
            run.destroyForcibly().waitFor();
        }
        Problems problems = new Problems();
        try (Recording recording = Recording.open(file, problems)) {
            long frames = 0;
            for (Frame frame = recording.next(); frame != null; frame = recording.next()) {
                assertThat(frame.number()).isEqualTo(frames++);
            }
            assertThat(frames).isGreaterThan(100);
            assertThat(recording.seek(25).x(0)).isEqualTo(1);
        }
        assertThat(problems.all()).singleElement().asString().contains("unfinished");
        assertThat(Files.readString(log))
                .contains("RecordingWriter")
                .doesNotContain("org.sqlite", "org.apache.parquet", "tools.jackson", "org.slf4j");
    }

    @Test
    @Timeout(120)
    void theLibrariesPrintNothing() throws IOException, InterruptedException {
        Path log = folder.resolve("terminal.log");
        Path database = folder.resolve("quiet.sqlite");
        Invocation.of("run", house, "--steps", 1, "--trajectory", database);
        assertThat(start(log, "-Xshare:auto", "convert", database, folder.resolve("quiet.parquet"))
                        .waitFor())
                .isZero();
        assertThat(Files.readAllLines(log))
                .filteredOn(line -> !line.contains("incubator") && !line.contains("Picked up"))
                .singleElement()
                .asString()
                .startsWith("Wrote 2 frames");
    }

    /** With the flags of the start script, and one more. */
    private static Process start(Path log, String flag, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "--enable-native-access=ALL-UNNAMED",
                flag,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Returns the number of rows. */
    private static long assertSameTracks(Path file, double tolerance, boolean withHeights) throws IOException {
        long rows = 0;
        double worst = 0;
        try (FrameSource source = open(file);
                FrameSource truth = open(exact)) {
            for (Frame expected = truth.next(); expected != null; expected = truth.next()) {
                Frame frame = source.next();
                assertThat(frame.time()).isCloseTo(expected.time(), within(1e-6));
                assertThat(frame.count()).isEqualTo(expected.count());
                for (int i = 0; i < frame.count(); i++, rows++) {
                    assertThat(frame.id(i)).isEqualTo(expected.id(i));
                    worst = Math.max(worst, Math.abs(frame.x(i) - expected.x(i)));
                    worst = Math.max(worst, Math.abs(frame.y(i) - expected.y(i)));
                    worst = Math.max(worst, withHeights ? Math.abs(frame.z(i) - expected.z(i)) : 0);
                }
            }
            assertThat(source.next()).isNull();
        }
        assertThat(worst).isLessThan(tolerance);
        return rows;
    }

    private static FrameSource open(Path file) {
        return FrameSource.open(file, ReadOptions.NONE, new Problems());
    }

    private static List<String> query(Path file, String sql) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            while (rows.next()) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }
}

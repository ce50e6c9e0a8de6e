package dev.throng.io.internal.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.throng.io.InputException;
import dev.throng.io.internal.text.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest {
    private static final List<String> TWO_WALKERS =
            List.of("0.500 s: 7 1.50 -2.00", "0.750 s: 3 0.00 0.25", "0.750 s: 7 1.75 -2.00");
    private static final String METRES = "7 2 1.5 -2 1.8~7 3 1.75 -2 1.8~3 3 0 0.25 1.6";
    private static final String CENTIMETRES = "7 2 150 -200 180~7 3 175 -200 180~3 3 0 25 160";

    @TempDir
    Path folder;

    private final Problems problems = new Problems();

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            txt @ ~# framerate: 4 fps~# id frame x/m y/m z/m~$m                              @ 0    @ 0
            txt @ ~#Framerate:4~#X,Y,Z: the coordinates (in metres)~~#ID FR X Y Z~$m         @ 0    @ 0
            txt @ ~# framerate: 4~# id frame x/cm y/cm z/cm~# made in March~$cm              @ 0    @ 0
            txt @ ~# 4 fps~# z: body height in m~id frame x [cm] y [cm] z~$cm                @ 0.01 @ 4
            txt @ $cm                                                                        @ 0.01 @ 4
            txt @ 7;2;1,5;-2~7;3;1,75;-2~3;3;0;0,25                                          @ 1    @ 4
            txt @ 7, 2, 1.5, -2~7, 3, 1.75, -2 # turns~~3, 3, 0, 0.25                        @ 1    @ 4
            txt @ frame id x y~2 7 1.5 -2~3 7 1.75 -2~3 3 0 0.25                             @ 1    @ 4
            csv @ id,frame,x,y~7,2,1.5,-2~7,3,1.75,-2~3,3,0,0.25                             @ 0    @ 4
            csv @ Run 1~ID;Time (s);X (cm);Y (cm)~7;0,5;150;-200~7;0,75;175;-200~3;0,75;0;25 @ 0    @ 0
            csv @ t,id,x,y~0.5,7,150,-200~0.75,7,175,-200~0.75,3,0,25                        @ 0.01 @ 0
            jsonl @ {"t":0.5,"id":7,"x":1.5,"y":-2,"tag":[{"x":9}]}~{"y":-2,"t":0.75,"id":7,"x":1.75}~{"t":0.75,"id":3,"x":0,"y":"0.25"} @ 0 @ 0
            """)
    void filesAsPeopleSaveThemReadAlike(String extension, String text, double unit, double rate) throws IOException {
        try (FrameSource source = FrameSource.open(save(extension, text), new ReadOptions(unit, rate), problems)) {
            assertThat(source.info().interval()).isEqualTo(0.25);
            assertThat(source.info().has(Channel.Z)).isFalse();
            assertThat(rows(source)).isEqualTo(TWO_WALKERS);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            txt     @ $cm                                   @ 0    @ 0 @ its unit of length or its frame rate; add --unit
            txt     @ ~# framerate: 4~# height in cm~$m     @ 0    @ 0 @ does not state its unit of length;
            txt     @ ~# framerate: 4~# x/m~$m              @ 0.01 @ 0 @ is in metres, which --unit contradicts
            txt     @ ~# framerate: 4~# x/m~$m              @ 0    @ 5 @ has 4 frames a second, which --fps contradicts
            txt     @ ~# framerate: 4~# x/m y/cm~$m         @ 0    @ 0 @ more than one unit; choose with --unit
            txt     @ 7 2 1.5 O 1.8~$m                      @ 1    @ 4 @ :1: error: y needs a number, but is 'O'
            txt     @ $m~3 4 0.25 1.6                       @ 1    @ 4 @ :4: error: the row has 4 values
            txt     @ $m~7 2 9 9 9                          @ 1    @ 4 @ :4: error: person 7 is in this frame already, at line 1
            txt     @ 7 2.5 0 0                             @ 1    @ 4 @ :1: error: a frame number must be whole
            txt     @ Dear reader                           @ 1    @ 4 @ found no rows
            csv     @ t,id,x,y~0,7,150,0~0.25,7,175,0       @ 0    @ 0 @ people move at 100 m/s; add --unit cm
            csv     @ frame,id,x,y~0,7,1,0                  @ 0    @ 0 @ add --fps
            csv     @ t,id,x,y                              @ 0    @ 0 @ holds no rows
            csv     @ id,x,y~7,1,0                          @ 0    @ 0 @ needs the columns time (or frame)
            jsonl   @ {"t":0,"id":7,"x":1,"y":0}~{"t":1,"id @ 0    @ 0 @ :2: error: this is not valid JSON
            sqlite  @ words                                 @ 0    @ 0 @ not an SQLite database
            parquet @ PAR1 and no end                       @ 0    @ 0 @ cut short
            parquet @ PAR1 nonsense PAR1                    @ 0    @ 0 @ damaged
            scb     @ some other words                      @ 0    @ 0 @ not a .scb file
            throng  @ some other words                      @ 0    @ 0 @ not a Throng recording
            """)
    void doubtAndDamageGetAMessage(String extension, String text, double unit, double rate, String message)
            throws IOException {
        Path file = save(extension, text);
        assertThatThrownBy(() -> FrameSource.open(file, new ReadOptions(unit, rate), problems))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "parquet", "sqlite", "txt", "jsonl", "throng"})
    void everyFormatReadsWhatItWrote(String extension) throws IOException {
        Path copy = folder.resolve("a b?c=%20#." + extension);
        Export.write(FrameSource.open(save("txt", "$m"), new ReadOptions(1, 4), problems), copy, _ -> {});
        try (FrameSource source = FrameSource.open(copy, ReadOptions.NONE, problems)) {
            assertThat(rows(source)).isEqualTo(TWO_WALKERS);
        }
        assertThat(TrajectoryFormat.of(copy).isTrajectory(copy)).isTrue();
        assertThat(TrajectoryFormat.of(copy).isTrajectory(folder.resolve("in.txt")))
                .isFalse();
    }

    @Test
    void velocitiesThatAFileLacksComeFromItsPositions() throws IOException {
        Path table = folder.resolve("out.csv");
        Export.write(
                FrameSource.open(save("txt", "1 0 0 0~1 1 1 0~1 2 3 -1~2 1 5 5"), new ReadOptions(1, 2), problems),
                table,
                _ -> {});
        assertThat(table).hasContent("""
                time,id,x,y,z,vx,vy
                0,1,0,0,0,2,0
                0.5,1,1,0,0,3,-1
                0.5,2,5,5,0,0,0
                1,1,3,-1,0,4,-2
                """);
    }

    @Test
    void unevenFramesAreNotPassedOffAsEvenAndTheOlderFileStays() throws IOException {
        Path out = Files.writeString(folder.resolve("out.txt"), "older");
        FrameSource uneven = FrameSource.open(
                save("csv", "t,id,x,y~0,1,0,0~0.3,1,0,0~0.5,1,0,0~0.8,1,0,0~1,1,0,0"), ReadOptions.NONE, problems);
        assertThatThrownBy(() -> Export.write(uneven, out, _ -> {})).hasMessageContaining("evenly spaced");
        assertThat(out).hasContent("older");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.csv", "out.txt");
    }

    @Test
    void aDatabaseWithoutOrientationsOrGeometryReadsButAMissingValueDoesNot() throws IOException, SQLException {
        Path file = folder.resolve("v3.sqlite");
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = database.createStatement()) {
            sql.execute("CREATE TABLE trajectory_data (frame, id, pos_x, pos_y)");
            sql.execute("INSERT INTO trajectory_data VALUES (3, 7, 1.75, -2), (2, 7, 1.5, -2), (3, 3, 0, 0.25)");
            try (FrameSource source = FrameSource.open(file, new ReadOptions(0, 4), problems)) {
                assertThat(rows(source)).isEqualTo(TWO_WALKERS);
            }
            sql.execute("INSERT INTO trajectory_data VALUES (4, 7, NULL, 0)");
        }
        try (FrameSource source = FrameSource.open(file, new ReadOptions(0, 4), problems)) {
            assertThatThrownBy(() -> rows(source)).hasMessageContaining("in frame 4, pos_x needs a number");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "040_c_56_h-.txt, 0, 0, 25, 75, 63110, 2.1569",
        "AO_300.txt, 0, 0, 16, 348, 128783, -1.8891",
        "traj_UNI_CORR_500_01.txt, 1, 0, 25, 148, 25536, 4.6012",
        "uo-050-180-180.txt, 0.01, 16, 16, 61, 9712, 0.79035",
        "uo-145-180-180.txt, 0.01, 16, 16, 175, 41133, 0.300116",
        "uo-180-180-120.txt, 0.01, 16, 16, 170, 54981, 0.615897",
        "jupedsim_v2_simulated.sqlite, 0, 0, 25, 30, 8083, -2.335349"
    })
    void publishedFilesRead(String name, double unit, double given, double rate, int people, int rows, double firstX)
            throws IOException {
        Path file = Path.of(System.getProperty("throng.root"), "../shared/data/trajectories", name);
        assumeTrue(Files.exists(file), "the measured trajectories are not here");
        Set<Integer> ids = new HashSet<>();
        int count = 0;
        try (FrameSource source = FrameSource.open(file, new ReadOptions(unit, given), problems)) {
            assertThat(source.info().interval()).isEqualTo(1 / rate);
            for (Frame frame = source.next(); frame != null; frame = source.next()) {
                for (int i = 0; i < frame.count(); i++, count++) {
                    if (ids.add(frame.id(i)) && frame.id(i) == 1) {
                        assertThat(frame.x(i)).isCloseTo(firstX, within(1e-6));
                    }
                }
            }
        }
        assertThat(ids).hasSize(people).contains(1);
        assertThat(count).isEqualTo(rows);
        assertThat(problems.all()).isEmpty();
    }

    private Path save(String extension, String text) throws IOException {
        return Files.writeString(
                folder.resolve("in." + extension),
                text.replace("$m", METRES).replace("$cm", CENTIMETRES).replace("~", "\r\n"));
    }

    private static List<String> rows(FrameSource source) throws IOException {
        List<String> rows = new ArrayList<>();
        for (Frame frame = source.next(); frame != null; frame = source.next()) {
            for (int i = 0; i < frame.count(); i++) {
                rows.add(String.format(
                        Locale.ROOT, "%.3f s: %d %.2f %.2f", frame.time(), frame.id(i), frame.x(i), frame.y(i)));
            }
        }
        return rows;
    }
}

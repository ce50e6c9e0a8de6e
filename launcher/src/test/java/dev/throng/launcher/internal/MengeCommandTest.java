package dev.throng.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One agent of class 7 walks north from (1, 2) at 2 m/s, in the second of two states. */
class MengeCommandTest {
    private final Path folder;
    private final Path scene;
    private final Path behaviour;
    private final Path project;

    MengeCommandTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        scene = Files.writeString(folder.resolve("s.xml"), """
                <Experiment><Common time_step="0.5"/><SpatialQuery type="kd-tree"/>
                  <AgentProfile name="p"><Common class="7" max_accel="1000"/></AgentProfile>
                  <AgentGroup><ProfileSelector type="const" name="p"/><StateSelector type="const" name="walk"/>
                    <Generator type="explicit"><Agent p_x="1" p_y="2"/></Generator></AgentGroup>
                </Experiment>""");
        behaviour = Files.writeString(folder.resolve("b.xml"), """
                <BFSM><State name="rest" final="1" speedPolicy="min"/>
                  <State name="walk" final="0"><VelComponent type="const" x="0" y="2"/></State></BFSM>""");
        project = Files.writeString(
                folder.resolve("p.xml"),
                "<Project scene='s.xml' behavior='b.xml' model='none' duration='1' output='out/tracks' view='v.xml'/>");
    }

    /** Frozen samples: the header, and the first of three frames. */
    @ParameterizedTest
    @CsvSource({
        "1.0, 312e3000 01000000,                   0000803f 00000040 db0fc93f",
        "2.0, 322e3000 01000000 0000003f 07000000, 0000803f 00000040 db0fc93f",
        "2.1, 322e3100 01000000 0000003f 07000000, 0000803f 00000040 db0fc93f 0000803f",
        "2.2, 322e3200 01000000 0000003f 07000000, 0000803f 00000040 db0fc93f 0000803f 00000000 00000040 00000000 00000000",
        "2.3, 322e3300 01000000 0000003f 07000000, 0000803f 00000040 00000000 0000803f",
        "2.4, 322e3400 01000000 0000003f 07000000, 0000803f 00000000 00000040 db0fc93f"
    })
    void writesEachVersion(String version, String header, String frame) throws IOException {
        assertThat(Invocation.of("menge", "-p", project, "--scbVersion", version)
                        .status())
                .isZero();

        assertThat(Files.readAllBytes(folder.resolve("out/tracks.scb")))
                .startsWith(bytes(header + frame))
                .hasSize(bytes(header + frame.repeat(3)).length);
    }

    @Test
    void flagsStandInForAProject() throws IOException {
        Path output = folder.resolve("flags.scb");

        Invocation run = Invocation.of(
                "menge",
                "-s",
                scene,
                "-b",
                behaviour,
                "-m",
                "ORCA",
                "-o",
                output,
                "-d",
                3,
                "-t",
                0.25,
                "--subSteps",
                4,
                "-r",
                5,
                "--view",
                "absent.xml",
                "-u",
                folder.resolve("images"),
                "--verbose");

        assertThat(run.status()).as(run.err()).isZero();
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(output)).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(file.getFloat(8)).isEqualTo(0.25f);
        assertThat(file.capacity()).isEqualTo(16 + 13 * 16);
        assertThat(file.getFloat(file.capacity() - 12)).isCloseTo(8f, within(1e-3f));
        assertThat(folder.resolve("images")).doesNotExist();
    }

    @Test
    void runWritesTheSameFile() throws IOException {
        Path byRun = folder.resolve("run.scb");

        Invocation.of("run", project, "--trajectory", byRun);
        Invocation.of("menge", "-p", project);

        assertThat(byRun).isNotEmptyFile().hasSameBinaryContentAs(folder.resolve("out/tracks.scb"));
    }

    @Test
    void keepsAFileOfAnotherKind() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.scb"), "my notes");

        assertThat(Invocation.of("menge", "-p", project, "-o", notes).status()).isEqualTo(2);
        assertThat(notes).hasContent("my notes");
    }

    @Test
    void explainsBadUse() {
        assertThat(Invocation.of("menge", "-s", scene).err()).contains("give a project with -p");
        assertThat(Invocation.of("menge", "-p", project, "-m", "orka").err()).contains("did you mean 'orca'?");
        assertThat(Invocation.of("menge", "-p", project, "--scbVersion", "7").err())
                .contains("'scbVersion' cannot be '7'");
        assertThat(Invocation.of("run", scene).err()).contains("this is not a Menge project");
    }

    @Test
    void listsTheModels() {
        assertThat(Invocation.of("menge", "--listModels").out().lines()).contains("orca", "pedvo", "gcf", "dummy");
    }

    @Test
    void onlyCheckNamesIgnoredAttributes() {
        assertThat(Invocation.of("check", project).err()).containsOnlyOnce("'speedPolicy' on <State> is ignored");
        assertThat(Invocation.of("run", project).err()).doesNotContain("speedPolicy");
    }

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }
}

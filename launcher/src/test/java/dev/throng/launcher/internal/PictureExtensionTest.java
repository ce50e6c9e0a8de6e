package dev.throng.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureExtensionTest {
    @TempDir
    Path folder;

    @Test
    void tracksAreDrawnOnTheFloorOnWhichPeopleWalked() throws IOException {
        run("""
            throng: 1
            floors:
              - {name: ground, walkable: "POLYGON ((0 0, 20 0, 20 10, 0 10))"}
              - {name: first floor, elevation: 3, walkable: "POLYGON ((0 0, 20 0, 20 10, 0 10))"}
            groups:
              - {at: [2, 5], floor: first floor, to: [18, 5], speed: 1.6}
            """);
        assertThat(bluePixelsOnThePlan("tracks-first_floor.png")).isGreaterThan(100);
        assertThat(bluePixelsOnThePlan("tracks-ground.png")).isZero();
        assertThat(folder.resolve("out/density-ground.png")).isNotEmptyFile();
    }

    @Test
    void anOpenPlaneInSurveyCoordinatesIsFramedRoundItsPeople() throws IOException {
        run("""
            throng: 1
            groups:
              - {at: [692000, 5337000], to: [692020, 5337000], speed: 1.6}
            """);
        assertThat(bluePixelsOnThePlan("tracks.png")).isGreaterThan(100);
    }

    private void run(String scenario) throws IOException {
        Path file = Files.writeString(folder.resolve("scenario.yaml"), scenario);
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said, true);
        int status = Main.execute(
                out,
                out,
                "run",
                file.toString(),
                "--until",
                "3",
                "--out",
                folder.resolve("out").toString());
        assertThat(status).as(said.toString()).isZero();
    }

    /** The legend, which has blue in it too, is left out. */
    private long bluePixelsOnThePlan(String name) throws IOException {
        BufferedImage image = ImageIO.read(folder.resolve("out").resolve(name).toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight() - 90, null, 0, image.getWidth());
        return Arrays.stream(pixels)
                .filter(rgb -> (rgb & 0xFF) > (rgb >> 16 & 0xFF) + 50)
                .count();
    }
}

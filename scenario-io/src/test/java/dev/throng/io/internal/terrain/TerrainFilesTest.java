package dev.throng.io.internal.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.throng.io.InputException;
import dev.throng.io.ScenarioReader;
import dev.throng.io.internal.text.Problems;
import dev.throng.models.modifiers.Terrain;
import dev.throng.spatial.HeightField;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerrainFilesTest {
    private final Path folder;

    TerrainFilesTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void mengesFieldRunsDownTheImageAndCountsAlpha() throws IOException {
        BufferedImage image = new BufferedImage(3, 2, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(1, 0, 0xFF0A141E);
        image.setRGB(2, 1, 0xFFFFFFFF);
        ImageIO.write(image, "png", folder.resolve("hill.png").toFile());
        Path file = Files.writeString(folder.resolve("hill.ht"), """
                <?xml verion="1.0"?>
                <HeightField file_name="hill.png" cell_size="2" vert_scale="510" x="10" y="20" kernel="0"/>""");

        HeightField field = HeightFieldFiles.read(file, new Problems());

        assertThat(field.heightAt(12, 20)).isEqualTo(2 * 78);
        assertThat(field.heightAt(14, 22)).isEqualTo(510);
        assertThat(field.heightAt(30, 22)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"10, 51", "11, 13107"})
    void aGreyImageIsAMapAtItsFullDepth(int type, int fifthOfWhite) throws IOException {
        BufferedImage image = new BufferedImage(2, 3, type);
        image.getRaster().setSample(1, 0, 0, fifthOfWhite);
        ImageIO.write(image, "png", folder.resolve("map.png").toFile());

        HeightField field = terrain("image: {file: map.png, cell_size: 5, height: 100, origin: [1, 2]}");

        assertThat(field.heightAt(6, 12)).isCloseTo(20, within(1e-4));
        assertThat(field.heightAt(6, 2)).isZero();
    }

    @Test
    void aPaletteGivesItsColoursNotItsIndexes() throws IOException {
        BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_BYTE_INDEXED);
        image.setRGB(0, 1, 0xFF336699);
        ImageIO.write(image, "png", folder.resolve("map.png").toFile());

        assertThat(terrain("image: {file: map.png, cell_size: 1, height: 255}").heightAt(0, 0))
                .isCloseTo(0x66, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "image: {file: text.png, cell_size: 1, height: 1} | not a PNG or JPEG",
                "image: {file: cut.png, cell_size: 1, height: 1} | damaged",
                "heights: cut.png | needs a scale",
                "heights: bad.ht | bad.ht:2",
                "slope: false | exactly one of",
                "hills: {area: \"POLYGON ((0 0, 1e7 0, 0 1e7))\"} | too large"
            })
    void namesWhatIsWrong(String terrain, String message) throws IOException {
        Files.writeString(folder.resolve("text.png"), "no image");
        Files.writeString(folder.resolve("bad.ht"), "\n<HeightField vert_scale='tall'/>");
        Path cut = folder.resolve("cut.png");
        ImageIO.write(new BufferedImage(50, 50, BufferedImage.TYPE_INT_RGB), "png", cut.toFile());
        Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 45));

        assertThatThrownBy(() -> terrain(terrain))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private HeightField terrain(String keys) throws IOException {
        Path file = Files.writeString(folder.resolve("scene.yaml"), "throng: 1\nterrain:\n  " + keys + "\n");
        return ((Terrain) ScenarioReader.create().read(file).features().getFirst()).heights();
    }
}

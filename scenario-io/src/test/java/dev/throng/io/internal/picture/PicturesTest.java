package dev.throng.io.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.throng.Simulation;
import dev.throng.kernel.Feature;
import dev.throng.kernel.element.Point;
import dev.throng.models.navigation.Floor;
import dev.throng.models.navigation.Stair;
import dev.throng.spatial.Area;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PicturesTest {
    private static final Area HALL = Area.rectangle(0, 0, 40, 10);

    @Test
    void eachStoreyHasASheetAndItsStairJoinsOne() {
        List<Sheet> sheets = sheets(List.of(
                Floor.of(HALL).named("Ground"),
                Floor.of(HALL).named("ground").atElevation(3),
                Floor.of(HALL).named("..\\roof").atElevation(6),
                Stair.between("Ground", new Point(34, 1), "ground", new Point(39, 1), 2)));
        assertThat(sheets).extracting(Sheet::fileName).containsExactlyInAnyOrder("Ground", "ground_2", "___roof");
        assertThat(sheets).flatExtracting(Sheet::floors).hasSize(4);
    }

    @Test
    void manySmallFloorsShareSheetsWithoutOverlapping() {
        List<Feature> rooms = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            Area room = Area.rectangle(5 * i, 0, 5 * i + 5, 5);
            rooms.add(Floor.of(room).named("room " + i));
            rooms.add(Floor.of(room).named("loft " + i).atElevation(3));
            rooms.add(Floor.of(room).named("cellar/" + i).atElevation(-3));
        }
        List<Sheet> sheets = sheets(rooms);
        assertThat(sheets).hasSize(3).allMatch(sheet -> sheet.floors().size() == 20);
        assertThat(sheets).extracting(Sheet::name).contains("cellar");
    }

    @Test
    void anEvenCrowdShowsItsDensityRightUpToTheWalls() {
        Sheet sheet = sheets(List.of(Floor.of(Area.rectangle(0, 0, 10, 4)))).getFirst();
        DensityMap density = new DensityMap(sheet, Double.NaN);
        for (int column = 0; column < 20; column++) {
            for (int line = 0; line < 8; line++) {
                density.count(0.25f + column * 0.5f, 0.25f + line * 0.5f, true);
            }
        }
        density.endPeriod(1, 5, true);
        density.endPeriod(1, 5, true);
        for (int cell = 0; cell < density.grid.cells(); cell++) {
            assertThat((float) density.peak(cell)).as("cell %d", cell).isCloseTo(4, within(0.2f));
        }
    }

    @Test
    void aTrackIsUnbrokenAndColouredByItsSpeed() {
        Tracks tracks = new Tracks(sheets(List.of(Floor.of(HALL))).getFirst(), 400);
        tracks.add(12, 5, 1, 0, 2, 1);
        for (double x = 10.15; x < 12; x += 0.1) {
            int colour = tracks.colour(tracks.grid.cellAt(x, 5));
            assertThat(colour >>> 24).isPositive();
            assertThat(colour & 0xFFFFFF).isEqualTo(ColourScale.SPEED.colour(1));
        }
        assertThat(tracks.colour(tracks.grid.cellAt(12.3, 5))).isZero();
    }

    private static List<Sheet> sheets(List<Feature> features) {
        Simulation.Builder builder = Simulation.builder().threads(1);
        features.forEach(builder::with);
        try (Simulation simulation = builder.build()) {
            return new Sheets(simulation).all();
        }
    }
}

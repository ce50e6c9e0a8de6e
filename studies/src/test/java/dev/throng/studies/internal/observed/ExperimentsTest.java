package dev.throng.studies.internal.observed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.throng.Simulation;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.trajectory.FrameSource;
import dev.throng.io.internal.trajectory.ReadOptions;
import dev.throng.kernel.element.Point;
import dev.throng.models.measures.Measures;
import dev.throng.models.measures.Occupancy;
import dev.throng.models.measures.Passages;
import dev.throng.spatial.Area;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The measures against figures that were worked out independently from the Jülich experiments. */
class ExperimentsTest {
    private static final Path DATA = Path.of(System.getProperty("throng.root"), "..", "shared", "data", "trajectories");

    @ParameterizedTest
    @CsvSource(textBlock = """
            # file, plan, unit, fps, line, area, window in frames, people, mean flow, flow, density, speed
            040_c_56_h-, bottleneck_040, 1, 25, -0.4 0 0.4 0, -0.4 0.5 0.4 1.3, 306, 1276, 75, 1.15, 1.13, 7.84, 0.123
            AO_300, bottleneck_AO_300, 1, 16, -0.6 0 2.4 0, -0.6 -0.53 2.4 0.53, 146, 611, 348, 6.69, 7.16, 3.41, 0.72
            traj_UNI_CORR_500_01, corridor_uni_500, 1, 25, 0 0 0 5, -1.5 0 1.5 5, 447, 1495, 148, 2.12, 2.10, 0.30, 1.41
            uo-050-180-180, corridor_uo_180, 0.01, 16, 0 0 1.8 0, 0 -2 1.8 0, 211, 800, 61, 1.15, 1.25, 0.50, 1.34
            uo-145-180-180, corridor_uo_180, 0.01, 16, 0 0 1.8 0, 0 -2 1.8 0, 300, 1097, 175, 2.75, 2.79, 1.56, 1.00
            uo-180-180-120, corridor_uo_180, 0.01, 16, 0 0 1.8 0, 0 -2 1.8 0, 300, 1099, 170, 2.43, 2.40, 2.06, 0.66
            """)
    void flowsDensitiesAndSpeedsAgreeWithinTwoPercent(
            String name,
            String plan,
            double unit,
            double fps,
            String line,
            String area,
            int firstFrame,
            int lastFrame,
            int people,
            double meanFlow,
            double flow,
            double density,
            double speed)
            throws IOException {
        assumeTrue(Files.isDirectory(DATA), "the experiments' data is not here");
        double[] ends = numbers(line);
        double[] box = numbers(area);
        Measures measures = Measures.standard()
                .withLine("line", new Point(ends[0], ends[1]), new Point(ends[2], ends[3]))
                .withArea("area", Area.rectangle(box[0], box[1], box[2], box[3]));
        Area floor = Area.wkt(Files.readString(DATA.resolve(plan + ".wkt")));
        Path file = DATA.resolve(name + ".txt");
        Tracks tracks = new Tracks(file, () -> FrameSource.open(file, new ReadOptions(unit, fps), new Problems()));

        try (Simulation site = Simulation.builder()
                        .threads(1)
                        .floor(floor)
                        .with(measures)
                        .build();
                Replay replay = new Replay(site, tracks).play()) {
            double from = firstFrame / fps - tracks.start();
            double to = lastFrame / fps - tracks.start();
            Passages crossed = replay.measurements().line("line");
            Occupancy inside = replay.measurements().area("area");
            assertThat(crossed.count()).isEqualTo(people);
            assertThat(crossed.flow()).isCloseTo(meanFlow, withinPercentage(2));
            assertThat(crossed.flow(from, to)).isCloseTo(flow, withinPercentage(2));
            assertThat(inside.density(from, to)).isCloseTo(density, withinPercentage(2));
            assertThat(inside.speed(from, to)).isCloseTo(speed, withinPercentage(2));
            assertThat(replay.shareOffTheFloor()).isZero();
        }
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}

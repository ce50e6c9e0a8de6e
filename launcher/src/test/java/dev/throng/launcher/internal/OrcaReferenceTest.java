package dev.throng.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One step from the command line, against the velocities that RVO2 computes for the same crowd. */
class OrcaReferenceTest {
    private static final Path CASES = Path.of(System.getProperty("throng.root"), "../shared/cases/orca");

    @ParameterizedTest
    @ValueSource(strings = {"mixing", "dense", "overlapping"})
    void oneStepAgreesWithRvo2(String crowd, @TempDir Path folder) throws IOException {
        assumeTrue(Files.isDirectory(CASES), "RVO2's velocities are not in " + CASES);
        Path tracks = folder.resolve("tracks.csv");
        Invocation run = Invocation.of("run", CASES.resolve(crowd + ".yaml"), "--steps", 1, "--trajectory", tracks);
        assertThat(run.status()).as(run.err()).isZero();

        List<double[]> expected = rows(CASES.resolve(crowd + "-expected.csv"));
        List<double[]> actual = rows(tracks).stream().filter(row -> row[0] > 0).toList();
        assertThat(actual).isNotEmpty().hasSameSizeAs(expected);
        long agreeing = IntStream.range(0, expected.size())
                .filter(i -> actual.get(i)[1] == expected.get(i)[0])
                .filter(i -> Math.hypot(actual.get(i)[5] - expected.get(i)[1], actual.get(i)[6] - expected.get(i)[2])
                        <= 0.001)
                .count();
        assertThat((double) agreeing / expected.size()).isGreaterThanOrEqualTo(0.999);
    }

    private static List<double[]> rows(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(row -> Arrays.stream(row.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}

package dev.throng.studies.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvFileTest {
    @Test
    void numbersHaveThreeDecimalsAndNamesCannotBecomeFormulas(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("table.csv");
        try (CsvFile file = new CsvFile(path, List.of("=1+1", "a,b"))) {
            for (int row = 0; row < 5000; row++) {
                file.number(-0.0004)
                        .number(-1.05)
                        .number(5_400_000.007)
                        .number(Double.NaN)
                        .number(0.9996)
                        .text("süd")
                        .endRow();
            }
        }

        List<String> lines = Files.readAllLines(path);
        assertThat(lines.getFirst()).isEqualTo("'=1+1,\"a,b\"");
        assertThat(lines.subList(1, lines.size())).hasSize(5000).containsOnly("0,-1.05,5400000.007,,1,süd");
    }
}

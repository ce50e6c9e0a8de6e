package dev.throng.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidateCommandTest {
    @TempDir
    Path folder;

    @Test
    void writesASelfContainedReportAndKeepsAnEarlierOne() throws IOException {
        Invocation first = Invocation.of("validate", "rimea-1", "RiMEA-5", "--out", folder);
        String report = Files.readString(folder.resolve("report.html"));

        assertThat(first.status()).isZero();
        assertThat(first.out()).contains("pass  rimea-1 ", "pass  rimea-5 ", "2 of 2 tests pass");
        assertThat(report)
                .contains("2 of 2 tests pass", "no certification", "<svg", "rimea-01-corridor.yaml")
                .doesNotContain("<script", "://");

        Invocation second = Invocation.of("validate", "rimea-2", "--out", folder);
        assertThat(second.status()).isEqualTo(2);
        assertThat(second.err()).contains("--overwrite");
        assertThat(folder.resolve("report.html")).hasContent(report);
    }

    @Test
    void aWrongModelFailsInTheStatusAndTheReport() throws IOException {
        Invocation run = Invocation.of("validate", "rimea-1", "imo-4", "--model", "dummy", "--out", folder);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("FAIL  imo-4", "! Highest flow");
        assertThat(Files.readString(folder.resolve("report.html"))).contains("Failed:", "The model is dummy");
    }

    @Test
    void resultsDoNotDependOnTheThreadCount() {
        assertThat(Invocation.of("validate", "rimea-6", "rimea-7", "--threads", 3))
                .isEqualTo(Invocation.of("validate", "rimea-6", "rimea-7", "--threads", 1));
    }

    @Test
    void listsAFamily() {
        assertThat(Invocation.of("validate", "--list", "rimea-12").out().lines())
                .hasSize(4)
                .allMatch(line -> line.startsWith("rimea-12"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            desing-door                 | did you mean 'design-door'
            rimea-4 --quick             | none of these tests is quick
            --time-step 0               | --time-step must be
            --time-step NaN             | --time-step must be
            --threads 0                 | --threads must be
            --set time_step=0.1         | --time-step
            rimea-1 --model orka        | did you mean 'orca'
            """)
    void refusesBadUsage(String arguments, String message) {
        Invocation run = Invocation.of(
                Arrays.stream(("validate " + arguments).split(" ")).toArray());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
    }
}

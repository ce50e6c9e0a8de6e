package dev.throng.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whether the fault that {@code VectorLanes.laneBits} guards against strikes depends on inlining, so runs can miss it. */
class VectorSourceTest {
    private static final Pattern UNGUARDED = Pattern.compile("fromLong\\(\\s*+\\w++,\\s*+(?!laneBits\\()");

    @Test
    void everyMaskMadeFromBitsIsGuarded() throws IOException {
        Path root = Path.of(System.getProperty("throng.root"));
        for (String module : List.of("spatial-index", "models")) {
            try (Stream<Path> files = Files.walk(root.resolve(module).resolve("src/main/java"))) {
                List<Path> kernels = files.filter(
                                file -> file.getFileName().toString().startsWith("Vector"))
                        .toList();
                assertThat(kernels).isNotEmpty();
                for (Path kernel : kernels) {
                    assertThat(UNGUARDED.matcher(Files.readString(kernel)).find())
                            .as("%s needs laneBits", kernel)
                            .isFalse();
                }
            }
        }
    }
}

package dev.throng.launcher.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;

/**
 * One kind of thing that {@code throng convert} can write. The service loader finds implementations, and their fields
 * with picocli's {@code @Option} or {@code @Mixin} become flags of the command.
 */
public interface Conversion {
    /** For the message about an unknown extension, as in "a trajectory (.csv or .txt)". */
    String product();

    boolean writes(Path out);

    /** {@code out} may be replaced. Returns what was written, as in "120 frames". */
    String convert(Path in, Path out, PrintWriter messages) throws IOException;
}

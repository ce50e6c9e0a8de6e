package dev.throng.io.internal;

import dev.throng.io.internal.text.Problems;
import java.nio.file.Path;

/**
 * A kind of file that a scenario names as the value of a resource parameter. The service loader finds implementations.
 *
 * @param <T> what the file holds
 */
public interface ResourceFormat<T> {
    Class<T> type();

    /** Tells formats of the same type apart, usually by the extension. */
    default boolean reads(Path file) {
        return true;
    }

    T read(Path file, Problems problems);
}

package dev.throng.io.internal.trajectory;

import dev.throng.io.InputException;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.TextFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A trajectory, read once from its start. Faults in the file are thrown as {@link InputException}. */
public interface FrameSource extends Closeable {
    /** The name of the recording in a run's folder. */
    String RECORDING = "recording.throng";

    TrackInfo info();

    /** The next frame in time, which is valid until the next call; null at the end. Empty frames may be left out. */
    @Nullable
    Frame next() throws IOException;

    @Override
    default void close() throws IOException {}

    /** Opens a file of the format that its extension names, or the recording in a run's folder. */
    static FrameSource open(Path path, ReadOptions options, Problems problems) {
        Path file = fileOf(path);
        if (!Files.exists(file)) {
            throw new InputException(
                    path, 0, file.equals(path) ? "no such file or folder" : "this folder holds no " + RECORDING);
        }
        try {
            return TrajectoryFormat.of(file).read(file, options, problems);
        } catch (IOException e) {
            throw new InputException(file, 0, "cannot read the file: " + TextFiles.reason(e));
        }
    }

    static Path fileOf(Path path) {
        return Files.isDirectory(path) ? path.resolve(RECORDING) : path;
    }
}

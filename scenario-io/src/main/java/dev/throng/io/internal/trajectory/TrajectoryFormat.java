package dev.throng.io.internal.trajectory;

import dev.throng.Simulation;
import dev.throng.io.InputException;
import dev.throng.io.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** A kind of trajectory file. The service loader finds implementations. */
public interface TrajectoryFormat {
    /** In lower case and without the dot. */
    List<String> extensions();

    /** Starts the file, replacing any that exists. {@code interval} is the time between frames, in seconds. */
    TrajectoryWriter open(Path file, Simulation simulation, double interval) throws IOException;

    /** Whether a file that exists is an earlier trajectory, rather than something else with the same extension. */
    default boolean isTrajectory(Path file) throws IOException {
        return true;
    }

    /** The format that the file's extension names. */
    static TrajectoryFormat of(Path file) {
        List<String> known = new ArrayList<>();
        for (TrajectoryFormat format : ServiceLoader.load(TrajectoryFormat.class)) {
            if (format.extensions().contains(TextFiles.extension(file))) {
                return format;
            }
            format.extensions().forEach(extension -> known.add("." + extension));
        }
        throw new InputException(file, 0, "a trajectory's name must end in " + String.join(" or ", known));
    }
}

package dev.throng.io.internal.trajectory;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.throng.io.InputException;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.TextFiles;
import dev.throng.kernel.World;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/**
 * A kind of trajectory file. The service loader makes every implementation to find one, so each leaves its libraries to
 * other classes.
 */
public interface TrajectoryFormat {
    /** In lower case and without the dot; the usual one first. */
    List<String> extensions();

    /** What a file holds. The frames given to a writer may lack some of it. */
    List<Channel> channels();

    /** Whether the file gives a frame's number in place of its time, so that frames must be evenly spaced. */
    default boolean countsFrames() {
        return false;
    }

    /** Whether the tools that read it take everybody to be on one floor. */
    default boolean isFlat() {
        return false;
    }

    /** Throws {@link InputException} if it is plain from the start that the format cannot hold this run. */
    default void checkRun(Path file, World world) {}

    /** Starts the file, replacing any that exists. */
    TrajectoryWriter write(Path file, TrackInfo info) throws IOException;

    FrameSource read(Path file, ReadOptions options, Problems problems) throws IOException;

    /** Whether a file that exists is an earlier run's trajectory, and not measured data or something else. */
    boolean isTrajectory(Path file) throws IOException;

    /** The format that the file's extension names. */
    static TrajectoryFormat of(Path file) {
        for (TrajectoryFormat format : ServiceLoader.load(TrajectoryFormat.class)) {
            if (format.extensions().contains(TextFiles.extension(file))) {
                return format;
            }
        }
        throw new InputException(file, 0, "a trajectory's name must end in " + usualExtensions());
    }

    static List<TrajectoryFormat> all() {
        return ServiceLoader.load(TrajectoryFormat.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** For messages. */
    static String usualExtensions() {
        List<String> names = new ArrayList<>();
        all().forEach(format -> names.add("." + format.extensions().getFirst()));
        String last = names.removeLast();
        return String.join(", ", names) + " or " + last;
    }

    /** The first bytes of a file, as one character each. */
    static String start(Path file, int bytes) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(bytes), ISO_8859_1);
        }
    }
}

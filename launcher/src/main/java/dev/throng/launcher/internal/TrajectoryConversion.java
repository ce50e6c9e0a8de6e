package dev.throng.launcher.internal;

import dev.throng.io.Problem;
import dev.throng.io.internal.text.TextFiles;
import dev.throng.io.internal.trajectory.Export;
import dev.throng.io.internal.trajectory.FrameSource;
import dev.throng.io.internal.trajectory.OneFloor;
import dev.throng.io.internal.trajectory.TrajectoryFormat;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Converts between recordings and the trajectory formats. */
public final class TrajectoryConversion implements Conversion {
    @Mixin
    private TrajectoryOptions tracks;

    @Option(names = "--floor", paramLabel = "NAME", description = "Keeps only one floor of a recording.")
    private @Nullable String floor;

    @Override
    public String product() {
        return "a trajectory (" + TrajectoryFormat.usualExtensions() + ")";
    }

    @Override
    public boolean writes(Path out) {
        return TrajectoryFormat.all().stream()
                .anyMatch(format -> format.extensions().contains(TextFiles.extension(out)));
    }

    @Override
    public String convert(Path in, Path out, PrintWriter messages) throws IOException {
        try (FrameSource source = tracks.open(in, messages)) {
            long frames = Export.write(
                    floor == null ? source : new OneFloor(source, floor, in),
                    out,
                    warning -> messages.println(new Problem(Problem.Severity.WARNING, in.toString(), 0, warning)));
            return Text.number(frames) + (frames == 1 ? " frame" : " frames");
        }
    }
}

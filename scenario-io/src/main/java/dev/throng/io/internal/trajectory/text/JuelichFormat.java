package dev.throng.io.internal.trajectory.text;

import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.trajectory.Channel;
import dev.throng.io.internal.trajectory.FrameSource;
import dev.throng.io.internal.trajectory.ReadOptions;
import dev.throng.io.internal.trajectory.TrackInfo;
import dev.throng.io.internal.trajectory.TrajectoryFormat;
import dev.throng.io.internal.trajectory.TrajectoryWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The text format of the Juelich pedestrian experiments: id, frame, x, y and z on each line. */
public final class JuelichFormat implements TrajectoryFormat {
    /** In measured files z is the height of the head, so ours say that theirs is not. */
    static final String GROUND_HEIGHTS = "# z: the height of the ground";

    private static final String FIRST_LINE = "# description: written by Throng\n";

    @Override
    public List<String> extensions() {
        return List.of("txt");
    }

    @Override
    public List<Channel> channels() {
        return List.of(Channel.X, Channel.Y, Channel.Z);
    }

    @Override
    public boolean countsFrames() {
        return true;
    }

    @Override
    public boolean isFlat() {
        return true;
    }

    /** PedPy needs the rate as a word of its own, and stops reading the header at a blank line. */
    @Override
    public TrajectoryWriter write(Path file, TrackInfo info) throws IOException {
        String header = FIRST_LINE + "# framerate: " + info.rateText() + " fps\n" + GROUND_HEIGHTS
                + "\n# id frame x/m y/m z/m\n";
        return new RowWriter(
                file,
                header,
                (row, frame, i) -> row.cell("", frame.id(i))
                        .cell("\t", (double) frame.number())
                        .cell("\t", frame.x(i))
                        .cell("\t", frame.y(i))
                        .cell("\t", frame.z(i)));
    }

    @Override
    public FrameSource read(Path file, ReadOptions options, Problems problems) {
        return new JuelichReader(file, problems).read(options);
    }

    @Override
    public boolean isTrajectory(Path file) throws IOException {
        return TrajectoryFormat.start(file, FIRST_LINE.length()).equals(FIRST_LINE);
    }
}

package dev.throng.io.internal.trajectory.sqlite;

import dev.throng.io.InputException;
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

/** JuPedSim's SQLite database: written as version 2, and read in versions 1 to 3. */
public final class SqliteFormat implements TrajectoryFormat {
    /** In the header's field for the application, which tells our files from JuPedSim's own. */
    static final String APPLICATION = "THRG";

    private static final int APPLICATION_AT = 68;
    private static final String MAGIC = "SQLite format 3\0";

    @Override
    public List<String> extensions() {
        return List.of("sqlite", "sqlite3", "db");
    }

    @Override
    public List<Channel> channels() {
        return List.of(Channel.X, Channel.Y, Channel.HEADING_X, Channel.HEADING_Y);
    }

    @Override
    public boolean countsFrames() {
        return true;
    }

    @Override
    public boolean isFlat() {
        return true;
    }

    @Override
    public TrajectoryWriter write(Path file, TrackInfo info) throws IOException {
        return SqliteWriter.open(file, info);
    }

    @Override
    public FrameSource read(Path file, ReadOptions options, Problems problems) throws IOException {
        if (!TrajectoryFormat.start(file, MAGIC.length()).equals(MAGIC)) {
            throw new InputException(file, 0, "this is not an SQLite database");
        }
        return SqliteReader.open(file, options, problems);
    }

    @Override
    public boolean isTrajectory(Path file) throws IOException {
        String start = TrajectoryFormat.start(file, APPLICATION_AT + APPLICATION.length());
        return start.startsWith(MAGIC) && start.startsWith(APPLICATION, APPLICATION_AT);
    }
}

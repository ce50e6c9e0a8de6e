package dev.throng.io.internal.scb;

import dev.throng.io.InputException;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.trajectory.Channel;
import dev.throng.io.internal.trajectory.FrameSource;
import dev.throng.io.internal.trajectory.ReadOptions;
import dev.throng.io.internal.trajectory.TrackInfo;
import dev.throng.io.internal.trajectory.TrajectoryFormat;
import dev.throng.io.internal.trajectory.TrajectoryWriter;
import dev.throng.kernel.World;
import dev.throng.kernel.internal.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Trajectories for Menge's tools. */
public final class ScbFormat implements TrajectoryFormat {
    private final ScbVersion version;

    public ScbFormat() {
        this(ScbVersion.DEFAULT);
    }

    public ScbFormat(ScbVersion version) {
        this.version = version;
    }

    @Override
    public List<String> extensions() {
        return List.of("scb");
    }

    @Override
    public List<Channel> channels() {
        List<Channel> channels = new ArrayList<>(version.channels());
        channels.add(Channel.CLASS);
        return channels;
    }

    @Override
    public boolean countsFrames() {
        return true;
    }

    @Override
    public void checkRun(Path file, World world) {
        if (Engine.of(world).outcome().expected() > 0) {
            throw new InputException(file, 0, ScbWriter.NO_LATECOMERS);
        }
    }

    @Override
    public TrajectoryWriter write(Path file, TrackInfo info) throws IOException {
        return new ScbWriter(file, version, info.interval());
    }

    @Override
    public FrameSource read(Path file, ReadOptions options, Problems problems) throws IOException {
        return new ScbReader(file, options, problems);
    }

    @Override
    public boolean isTrajectory(Path file) throws IOException {
        String start = TrajectoryFormat.start(file, 4);
        return ScbVersion.names().stream().anyMatch(name -> start.equals(name + "\0"));
    }
}

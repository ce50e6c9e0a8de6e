package dev.throng.io.internal.scb;

import dev.throng.Simulation;
import dev.throng.io.internal.trajectory.TrajectoryFormat;
import dev.throng.io.internal.trajectory.TrajectoryWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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
    public TrajectoryWriter open(Path file, Simulation simulation, double interval) throws IOException {
        return new ScbWriter(file, version, simulation.world(), interval);
    }

    @Override
    public boolean isTrajectory(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            return ScbVersion.names().stream().anyMatch(name -> start.equals(name + "\0"));
        }
    }
}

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

/** One JSON object on each line, with the columns of the CSV table as its keys. */
public final class JsonLinesFormat implements TrajectoryFormat {
    private static final int FIRST_LINE_BYTES = 512;

    @Override
    public List<String> extensions() {
        return List.of("jsonl", "ndjson");
    }

    @Override
    public List<Channel> channels() {
        return Channel.MOTION;
    }

    @Override
    public TrajectoryWriter write(Path file, TrackInfo info) throws IOException {
        return new RowWriter(
                file,
                "",
                (row, frame, i) -> row.cell("{\"time\":", frame.time())
                        .cell(",\"id\":", frame.id(i))
                        .cell(",\"x\":", frame.x(i))
                        .cell(",\"y\":", frame.y(i))
                        .cell(",\"z\":", frame.z(i))
                        .cell(",\"vx\":", frame.vx(i))
                        .cell(",\"vy\":", frame.vy(i))
                        .text("}"));
    }

    @Override
    public FrameSource read(Path file, ReadOptions options, Problems problems) {
        return new JsonLinesReader(file, problems).read(options);
    }

    @Override
    public boolean isTrajectory(Path file) throws IOException {
        return TrajectoryFormat.start(file, FIRST_LINE_BYTES)
                .replaceAll(":[-.\\d]+", "")
                .startsWith("{\"time\",\"id\",\"x\",\"y\",\"z\",\"vx\",\"vy\"}\n");
    }
}

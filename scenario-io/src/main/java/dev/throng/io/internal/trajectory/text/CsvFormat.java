package dev.throng.io.internal.trajectory.text;

import dev.throng.io.internal.csv.Table;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.trajectory.Channel;
import dev.throng.io.internal.trajectory.Columns;
import dev.throng.io.internal.trajectory.FrameSource;
import dev.throng.io.internal.trajectory.ReadOptions;
import dev.throng.io.internal.trajectory.TrackInfo;
import dev.throng.io.internal.trajectory.TrajectoryFormat;
import dev.throng.io.internal.trajectory.TrajectoryWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table with a row for each person and frame. */
public final class CsvFormat implements TrajectoryFormat {
    private static final String HEADER = "time,id,x,y,z,vx,vy\n";

    @Override
    public List<String> extensions() {
        return List.of("csv");
    }

    @Override
    public List<Channel> channels() {
        return Channel.MOTION;
    }

    @Override
    public TrajectoryWriter write(Path file, TrackInfo info) throws IOException {
        return new RowWriter(
                file,
                HEADER,
                (row, frame, i) -> row.cell("", frame.time())
                        .cell(",", frame.id(i))
                        .cell(",", frame.x(i))
                        .cell(",", frame.y(i))
                        .cell(",", frame.z(i))
                        .cell(",", frame.vx(i))
                        .cell(",", frame.vy(i)));
    }

    @Override
    public FrameSource read(Path file, ReadOptions options, Problems problems) {
        Table table = Table.open(file, problems, Columns.ID, spellings("x"), spellings("y"));
        Columns columns = new Columns(file, table.line(), table.names(), problems);
        while (table.next()) {
            columns.addRow(
                    table.line(), column -> columns.isTime(column) ? table.seconds(column) : table.number(column));
        }
        return columns.frames(options);
    }

    @Override
    public boolean isTrajectory(Path file) throws IOException {
        return TrajectoryFormat.start(file, HEADER.length()).equals(HEADER);
    }

    /** The names by which the header row is found. */
    private static String spellings(String axis) {
        return Stream.of(axis, "pos_" + axis)
                .flatMap(name -> Stream.of("m", "cm", "mm")
                        .flatMap(unit -> Stream.of("", "_" + unit, "/" + unit, "(" + unit + ")", "[" + unit + "]"))
                        .map(unit -> name + unit))
                .collect(Collectors.joining("|"));
    }
}

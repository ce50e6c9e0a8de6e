package dev.throng.io.internal.trajectory.parquet;

import dev.throng.io.InputException;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.trajectory.Channel;
import dev.throng.io.internal.trajectory.FrameSource;
import dev.throng.io.internal.trajectory.ReadOptions;
import dev.throng.io.internal.trajectory.TrackInfo;
import dev.throng.io.internal.trajectory.TrajectoryFormat;
import dev.throng.io.internal.trajectory.TrajectoryWriter;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** The CSV table's columns in Apache Parquet. */
public final class ParquetFormat implements TrajectoryFormat {
    /** The key in the footer under which our files give their version. */
    static final String VERSION_KEY = "throng.trajectory.version";

    private static final String MAGIC = "PAR1";
    private static final int FOOTER_END_BYTES = 4096;

    @Override
    public List<String> extensions() {
        return List.of("parquet");
    }

    @Override
    public List<Channel> channels() {
        return Channel.MOTION;
    }

    @Override
    public TrajectoryWriter write(Path file, TrackInfo info) throws IOException {
        return ParquetTableWriter.open(file);
    }

    @Override
    public FrameSource read(Path file, ReadOptions options, Problems problems) throws IOException {
        if (!TrajectoryFormat.start(file, MAGIC.length()).equals(MAGIC)) {
            throw new InputException(file, 0, "this is not a Parquet file");
        }
        if (!end(file).endsWith(MAGIC)) {
            throw new InputException(file, 0, "the file is cut short, and Parquet cannot be read without its end");
        }
        return ParquetTableReader.read(file, options, problems);
    }

    @Override
    public boolean isTrajectory(Path file) throws IOException {
        return end(file).contains(VERSION_KEY);
    }

    private static String end(Path file) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] bytes = new byte[(int) Math.min(in.length(), FOOTER_END_BYTES)];
            in.seek(in.length() - bytes.length);
            in.readFully(bytes);
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }
}

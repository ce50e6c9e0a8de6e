package dev.throng.io.internal.scb;

import dev.throng.io.internal.scb.ScbVersion.Value;
import dev.throng.io.internal.trajectory.Channel;
import dev.throng.io.internal.trajectory.Frame;
import dev.throng.io.internal.trajectory.TrajectoryWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Every frame holds the same agents, so one who has left stays where it was last seen, and none may come later. */
final class ScbWriter implements TrajectoryWriter {
    static final String NO_LATECOMERS = "a .scb file cannot hold people who appear after the start; write .csv instead";

    private static final Set<Value> KNOWN_AFTER_STEERING =
            Set.of(Value.ANGLE, Value.HEADING_X, Value.HEADING_Y, Value.PREFERRED_VX, Value.PREFERRED_VY);

    private final ScbVersion version;
    private final double interval;
    private final OutputStream out;

    /** Those of the first frame. */
    private int[] ids = new int[0];

    private ByteBuffer records = buffer(0);
    private long frames;
    private long lastNumber;

    ScbWriter(Path file, ScbVersion version, double interval) throws IOException {
        this.version = version;
        this.interval = interval;
        out = new BufferedOutputStream(Files.newOutputStream(file));
    }

    /** Nobody has been steered at time 0, so that frame waits and takes its directions from the next. */
    @Override
    public void write(Frame frame) throws IOException {
        if (frames++ == 0) {
            start(frame);
            copy(frame, version.record);
        } else {
            if (frames == 2) {
                copy(frame, KNOWN_AFTER_STEERING);
                writeRecords();
            }
            for (long skipped = lastNumber + 1; skipped < frame.number(); skipped++) {
                writeRecords();
            }
            copy(frame, version.record);
            writeRecords();
        }
        lastNumber = frame.number();
    }

    @Override
    public void close() throws IOException {
        try (out) {
            if (frames == 0) {
                start(new Frame(List.of()));
            } else if (frames == 1) {
                writeRecords();
            }
        }
    }

    private void start(Frame first) throws IOException {
        ids = Arrays.copyOf(first.ids(), first.count());
        records = buffer(ids.length * version.record.size());
        out.write((version.text + "\0").getBytes(StandardCharsets.US_ASCII));
        out.write(buffer(1).putInt(ids.length).array());
        if (version != ScbVersion.V1_0) {
            ByteBuffer rest = buffer(1 + ids.length).putFloat((float) interval);
            Arrays.stream(first.values(Channel.CLASS), 0, ids.length).forEach(label -> rest.putInt((int) label));
            out.write(rest.array(), rest.arrayOffset(), rest.capacity());
        }
    }

    private void writeRecords() throws IOException {
        out.write(records.array(), records.arrayOffset(), records.capacity());
    }

    private void copy(Frame frame, Collection<Value> wanted) throws IOException {
        for (int field = 0; field < version.record.size(); field++) {
            if (wanted.contains(version.record.get(field))) {
                copyField(frame, field);
            }
        }
    }

    private void copyField(Frame frame, int field) throws IOException {
        Value value = version.record.get(field);
        double[] first = frame.values(value.channels.getFirst());
        double[] last = frame.values(value.channels.getLast());
        int agent = 0;
        for (int i = 0; i < frame.count(); i++) {
            while (agent < ids.length && ids[agent] < frame.id(i)) {
                agent++;
            }
            if (agent == ids.length || ids[agent] != frame.id(i)) {
                throw new IOException(NO_LATECOMERS);
            }
            double number = switch (value) {
                case ANGLE -> StrictMath.atan2(last[i], first[i]);
                case STATE -> Math.max(0, first[i]);
                default -> first[i];
            };
            records.putFloat((agent * version.record.size() + field) * Float.BYTES, (float) number);
        }
    }

    static ByteBuffer buffer(int words) {
        return ByteBuffer.allocate(Math.multiplyExact(words, Integer.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    }
}

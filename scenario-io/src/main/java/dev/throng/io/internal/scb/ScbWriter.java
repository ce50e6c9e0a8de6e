package dev.throng.io.internal.scb;

import dev.throng.io.InputException;
import dev.throng.io.internal.scb.ScbVersion.Value;
import dev.throng.io.internal.trajectory.Frame;
import dev.throng.io.internal.trajectory.TrajectoryWriter;
import dev.throng.kernel.World;
import dev.throng.kernel.internal.Engine;
import dev.throng.models.internal.Heading;
import dev.throng.models.population.internal.PopulationElements;
import dev.throng.store.Column;
import dev.throng.store.IntColumn;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Every frame holds the same agents, so one who has left stays where it was last seen, and none may come later. */
final class ScbWriter implements TrajectoryWriter {
    private static final String NO_LATECOMERS =
            "a .scb file cannot hold people who appear after the start; write .csv instead";

    private static final Set<Value> KNOWN_AFTER_STEERING =
            Set.of(Value.ANGLE, Value.HEADING_X, Value.HEADING_Y, Value.PREFERRED_VX, Value.PREFERRED_VY);

    private enum Extra {
        HEADING_X,
        HEADING_Y,
        PREFERRED_VX,
        PREFERRED_VY,
        STATE
    }

    private final ScbVersion version;
    private final int agents;
    private final List<Column> extras = new ArrayList<>();
    private final boolean hasStates;
    private final ByteBuffer records;
    private final OutputStream out;
    private long frames;

    ScbWriter(Path file, ScbVersion version, World world, double interval) throws IOException {
        if (Engine.of(world).outcome().expected() > 0) {
            throw new InputException(file, 0, NO_LATECOMERS);
        }
        this.version = version;
        agents = Engine.of(world).store().created();
        Heading heading = Heading.of(world);
        extras.addAll(List.of(
                heading.x,
                heading.y,
                world.bodies().preferredVx(),
                world.bodies().preferredVy()));
        hasStates = world.findColumn("state") instanceof IntColumn states && extras.add(states);
        records = buffer(agents * version.record.size());
        out = new BufferedOutputStream(Files.newOutputStream(file));
        out.write((version.text + "\0").getBytes(StandardCharsets.US_ASCII));
        out.write(buffer(1).putInt(agents).array());
        if (version != ScbVersion.V1_0) {
            out.write(buffer(1).putFloat((float) interval).array());
            out.write(classes(world).array());
        }
    }

    @Override
    public List<Column> extraColumns() {
        return extras;
    }

    /** Nobody has been steered at time 0, so that frame waits and takes its directions from the next. */
    @Override
    public void write(Frame frame) throws IOException {
        if (frames == 1) {
            copy(frame, KNOWN_AFTER_STEERING);
            writeRecords();
        }
        copy(frame, version.record);
        if (frames++ > 0) {
            writeRecords();
        }
    }

    @Override
    public void close() throws IOException {
        try (out) {
            if (frames == 1) {
                writeRecords();
            }
        }
    }

    private void writeRecords() throws IOException {
        out.write(records.array(), records.arrayOffset(), records.capacity());
    }

    private void copy(Frame frame, Collection<Value> wanted) throws IOException {
        for (int i = 0; i < frame.count(); i++) {
            if (frame.id(i) >= agents) {
                throw new IOException(NO_LATECOMERS);
            }
            for (int field = 0; field < version.record.size(); field++) {
                Value value = version.record.get(field);
                if (wanted.contains(value)) {
                    records.putFloat(
                            (frame.id(i) * version.record.size() + field) * Float.BYTES, value(value, frame, i));
                }
            }
        }
    }

    private float value(Value value, Frame frame, int i) {
        return switch (value) {
            case X -> (float) frame.x(i);
            case Y -> (float) frame.y(i);
            case Z -> frame.z(i);
            case VX -> frame.vx(i);
            case VY -> frame.vy(i);
            case ANGLE -> (float) StrictMath.atan2(extra(Extra.HEADING_Y, frame, i), extra(Extra.HEADING_X, frame, i));
            case HEADING_X -> extra(Extra.HEADING_X, frame, i);
            case HEADING_Y -> extra(Extra.HEADING_Y, frame, i);
            case PREFERRED_VX -> extra(Extra.PREFERRED_VX, frame, i);
            case PREFERRED_VY -> extra(Extra.PREFERRED_VY, frame, i);
            case STATE -> hasStates ? Math.max(0, frame.extraInt(Extra.STATE.ordinal(), i)) : 0;
        };
    }

    private static float extra(Extra extra, Frame frame, int i) {
        return frame.extraFloat(extra.ordinal(), i);
    }

    private ByteBuffer classes(World world) {
        ByteBuffer classes = buffer(agents);
        if (world.findColumn(PopulationElements.CLASS_COLUMN) instanceof IntColumn labels) {
            for (int row = 0; row < world.count(); row++) {
                classes.putInt(world.bodies().id().get(row) * Integer.BYTES, labels.get(row));
            }
        }
        return classes;
    }

    private static ByteBuffer buffer(int words) {
        return ByteBuffer.allocate(Math.multiplyExact(words, Integer.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    }
}

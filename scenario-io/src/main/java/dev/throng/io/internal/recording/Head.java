package dev.throng.io.internal.recording;

import dev.throng.io.internal.trajectory.Channel;
import dev.throng.io.internal.trajectory.Plan;
import dev.throng.io.internal.trajectory.TrackInfo;
import dev.throng.spatial.internal.mesh.HeightPlane;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/** The content of the first block: interval, channels and plan. A reader ignores whatever follows them. */
final class Head {
    private interface Item<T> {
        T read(DataInputStream in) throws IOException;
    }

    private Head() {}

    static byte[] encode(TrackInfo info) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var out = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
            out.writeDouble(info.interval());
            out.writeInt(info.channels().size());
            for (Channel channel : info.channels()) {
                write(out, channel.name());
                out.writeInt(channel.stepsPerUnit());
                out.writeBoolean(channel.drifts());
                out.writeInt(channel.labels().size());
                for (String label : channel.labels()) {
                    write(out, label);
                }
            }
            write(out, info.plan());
        }
        return bytes.toByteArray();
    }

    static TrackInfo decode(byte[] content) throws IOException {
        try (var in = new DataInputStream(
                new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(content))))) {
            return new TrackInfo(
                    in.readDouble(),
                    list(in, Head::channel),
                    new Plan(list(in, Head::floor), list(in, Head::wall), in.readBoolean() ? terrain(in) : null));
        }
    }

    private static void write(DataOutputStream out, Plan plan) throws IOException {
        out.writeInt(plan.floors().size());
        for (Plan.Floor floor : plan.floors()) {
            write(out, floor.name());
            write(out, new WKBWriter().write(floor.outline()));
            write(
                    out,
                    floor.plane().slopeX(),
                    floor.plane().slopeY(),
                    floor.plane().offset());
        }
        out.writeInt(plan.walls().size());
        for (Plan.Wall wall : plan.walls()) {
            write(out, wall.ax(), wall.ay(), wall.bx(), wall.by(), wall.zLow(), wall.zHigh());
        }
        Plan.Terrain terrain = plan.terrain();
        out.writeBoolean(terrain != null);
        if (terrain != null) {
            write(out, terrain.x(), terrain.y(), terrain.cellSize());
            out.writeInt(terrain.columns());
            byte[] heights = new byte[terrain.heights().length * Float.BYTES];
            ByteBuffer.wrap(heights).asFloatBuffer().put(terrain.heights());
            write(out, heights);
        }
    }

    private static void write(DataOutputStream out, double... numbers) throws IOException {
        for (double number : numbers) {
            out.writeDouble(number);
        }
    }

    private static void write(DataOutputStream out, String text) throws IOException {
        write(out, text.getBytes(StandardCharsets.UTF_8));
    }

    private static void write(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static Channel channel(DataInputStream in) throws IOException {
        return new Channel(text(in), in.readInt(), in.readBoolean(), list(in, Head::text));
    }

    private static Plan.Floor floor(DataInputStream in) throws IOException {
        try {
            return new Plan.Floor(
                    text(in),
                    new WKBReader().read(bytes(in)),
                    new HeightPlane(in.readDouble(), in.readDouble(), in.readDouble()));
        } catch (ParseException e) {
            throw new IOException("a floor's outline is damaged", e);
        }
    }

    private static Plan.Wall wall(DataInputStream in) throws IOException {
        return new Plan.Wall(
                in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
    }

    private static Plan.Terrain terrain(DataInputStream in) throws IOException {
        return new Plan.Terrain(in.readDouble(), in.readDouble(), in.readDouble(), in.readInt(), floats(bytes(in)));
    }

    private static float[] floats(byte[] bytes) {
        float[] floats = new float[bytes.length / Float.BYTES];
        ByteBuffer.wrap(bytes).asFloatBuffer().get(floats);
        return floats;
    }

    private static <T> List<T> list(DataInputStream in, Item<T> item) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(item.read(in));
        }
        return List.copyOf(items);
    }

    private static String text(DataInputStream in) throws IOException {
        return new String(bytes(in), StandardCharsets.UTF_8);
    }

    private static byte[] bytes(DataInputStream in) throws IOException {
        return in.readNBytes(in.readInt());
    }
}

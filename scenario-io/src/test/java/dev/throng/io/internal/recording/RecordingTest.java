package dev.throng.io.internal.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.throng.io.InputException;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.trajectory.Channel;
import dev.throng.io.internal.trajectory.Frame;
import dev.throng.io.internal.trajectory.Plan;
import dev.throng.io.internal.trajectory.TrackInfo;
import dev.throng.spatial.internal.mesh.HeightPlane;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

class RecordingTest {
    private static final int CHUNK = RecordingWriter.CHUNK_FRAMES;
    private static final Channel MOOD = Channel.of("mood", 1).withLabels(List.of("calm", "h\u00E4stig"));
    private static final Plan PLAN = new Plan(
            List.of(new Plan.Floor(
                    "ramp", new GeometryFactory().toGeometry(new Envelope(0, 4, 0, 2)), new HeightPlane(0.1, 0, 3))),
            List.of(new Plan.Wall(0, 0, 4, 0, 3, 3.4)),
            new Plan.Terrain(-1, -2, 5, 2, new float[] {1, 2, 3, 4.5f}));
    private static final TrackInfo INFO = new TrackInfo(0.25, List.of(Channel.X, Channel.Y, MOOD), PLAN);

    private final Problems problems = new Problems();

    @Property(tries = 40, seed = "5")
    void anyFramesComeBackRoundedToTheirSteps(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Frame> frames = new ArrayList<>();
        TreeSet<Integer> present = new TreeSet<>();
        for (long number = -3; frames.size() < 2 * CHUNK + 5; number += 1 + random.nextInt(3)) {
            double leaving = random.nextInt(8) == 0 ? 1 : random.nextInt(2) * 0.2;
            present.removeIf(id -> random.nextDouble() < leaving);
            for (int i = random.nextInt(2) * random.nextInt(60); i > 0; i--) {
                present.add(random.nextBoolean() ? random.nextInt() : random.nextInt(200));
            }
            Frame frame = new Frame(INFO.channels());
            frame.reset(number, number * 0.25 + 0.01, present.size());
            int i = 0;
            for (int id : present) {
                frame.ids()[i] = id;
                frame.values(Channel.X)[i] = 32_500_000 + random.nextGaussian() * (random.nextInt(40) == 0 ? 1e6 : 1);
                frame.values(Channel.Y)[i] = id % 100 - 0.3137 * number;
                frame.values(MOOD)[i++] = random.nextInt(50) == 0 ? random.nextInt(1 << 30) : -1;
            }
            frames.add(frame);
        }
        Recording recording = open(new Memory(record(frames)));
        for (Frame frame : frames) {
            assertThat(describe(recording.next())).isEqualTo(describe(frame));
        }
        assertThat(recording.next()).isNull();
        for (Frame frame : frames) {
            assertThat(describe(recording.seek(frame.time() + 0.1))).isEqualTo(describe(frame));
        }
    }

    @Test
    void theFrozenSampleOfVersionOneReads() throws IOException {
        try (InputStream in = RecordingTest.class.getResourceAsStream("version1.throng")) {
            Recording recording = open(new Memory(in.readAllBytes()));
            assertThat(recording.info())
                    .usingRecursiveComparison()
                    .withEqualsForType(Object::equals, Polygon.class)
                    .isEqualTo(INFO);
            assertThat(readAll(recording)).isEqualTo(describe(walk(CHUNK + 8)));
            assertThat(recording.duration()).isEqualTo(9.75);
            assertThat(problems.all()).isEmpty();
        }
    }

    @Test
    void aSeekReadsOneChunk() throws IOException {
        List<Frame> frames = walk(10 * CHUNK);
        Memory file = new Memory(record(frames));
        Block chunk = blocks(file).get(1 + 200 / CHUNK);
        Recording recording = open(file);
        file.bytesRead = 0;
        assertThat(describe(recording.seek(50))).isEqualTo(describe(frames.get(200)));
        assertThat(file.bytesRead).isEqualTo(chunk.length());
        assertThat(recording.next().number()).isEqualTo(201);
        assertThat(recording.seek(-5).number()).isZero();
        assertThat(recording.seek(1e9).number()).isEqualTo(10 * CHUNK - 1);
    }

    @Test
    void aFileCutAtAnyByteReadsUpToItsLastWholeChunk() throws IOException {
        List<String> frames = describe(walk(2 * CHUNK + 3));
        byte[] whole = record(walk(frames.size()));
        List<Block> blocks = blocks(new Memory(whole));
        for (int length = 0; length < whole.length; length++) {
            Memory cut = new Memory(Arrays.copyOf(whole, length));
            if (length < blocks.getFirst().end()) {
                assertThatThrownBy(() -> open(cut)).isInstanceOf(InputException.class);
                continue;
            }
            int kept = blocks.stream()
                    .filter(block -> block.end() <= cut.size())
                    .mapToInt(Block::frames)
                    .sum();
            Recording recording = open(cut);
            assertThat(recording.isComplete()).isFalse();
            assertThat(readAll(recording)).isEqualTo(frames.subList(0, kept));
        }
        assertThat(problems.all().getLast().toString()).contains("cut short, and is read up to 16.50 s");
    }

    @Test
    void aChangedByteIsNeverReadAsAFrame() throws IOException {
        List<String> frames = describe(walk(3 * CHUNK));
        byte[] whole = record(walk(frames.size()));
        Block second = blocks(new Memory(whole)).get(2);
        for (int at = (int) second.start() - Block.HEADER_BYTES; at < second.end(); at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= (byte) (1 << at % 8);
            Problems found = new Problems();
            assertThat(readAll(new Recording(Path.of("r"), new Memory(damaged), found)))
                    .isEqualTo(frames.subList(0, CHUNK));
            assertThat(found.all()).hasSize(1);
        }
    }

    @Test
    void aFullDiskLeavesTheChunksThatFitted() throws IOException {
        List<Frame> frames = walk(4 * CHUNK);
        long room = blocks(new Memory(record(frames))).get(3).end() - 1;
        ByteArrayOutputStream disk = new ByteArrayOutputStream();
        OutputStream filling = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                if (disk.size() == room) {
                    throw new IOException("No space left on device");
                }
                disk.write(value);
            }
        };
        assertThatThrownBy(() -> record(frames, filling)).hasMessage("No space left on device");
        assertThat(readAll(open(new Memory(disk.toByteArray())))).isEqualTo(describe(frames.subList(0, 2 * CHUNK)));
    }

    @Test
    void unknownBlocksArePassedOverAndANewerVersionIsRefused() throws IOException {
        byte[] whole = record(walk(5));
        int split = (int) blocks(new Memory(whole)).getFirst().end();
        ByteArrayOutputStream extended = new ByteArrayOutputStream();
        extended.write(whole, 0, split);
        Block.write(extended, "NOTE", 0, 0, new byte[9], 9);
        extended.write(whole, split, whole.length - split);
        assertThat(readAll(open(new Memory(extended.toByteArray())))).isEqualTo(describe(walk(5)));
        whole[RecordingFormat.MARK.length() + 3] = 2;
        assertThatThrownBy(() -> open(new Memory(whole))).hasMessageContaining("version 2, which needs a newer Throng");
    }

    /** Three people at a time; every tenth frame one leaves and one comes. */
    static List<Frame> walk(int length) {
        List<Frame> frames = new ArrayList<>();
        for (int number = 0; number < length; number++) {
            Frame frame = new Frame(INFO.channels());
            frame.reset(number, number * 0.25, 3);
            for (int i = 0; i < 3; i++) {
                int id = number / 10 + i;
                frame.ids()[i] = id;
                frame.values(Channel.X)[i] = 500_000 + id + 0.3137 * number;
                frame.values(Channel.Y)[i] = -0.0013 * number * number + id;
                frame.values(MOOD)[i] = (number + id) % 14 < 7 ? 0 : 1;
            }
            frames.add(frame);
        }
        return frames;
    }

    static byte[] record(List<Frame> frames) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        record(frames, out);
        return out.toByteArray();
    }

    private static void record(List<Frame> frames, OutputStream out) throws IOException {
        try (RecordingWriter writer = new RecordingWriter(out, INFO)) {
            for (Frame frame : frames) {
                writer.write(frame);
            }
        }
    }

    private Recording open(Memory file) throws IOException {
        return new Recording(Path.of("r"), file, problems);
    }

    private static List<Block> blocks(Memory file) throws IOException {
        List<Block> blocks = new ArrayList<>();
        for (Block block = Block.at(file, 12); block != null; block = Block.at(file, block.end())) {
            blocks.add(block);
        }
        return blocks;
    }

    private static List<String> readAll(Recording recording) throws IOException {
        List<String> frames = new ArrayList<>();
        for (Frame frame = recording.next(); frame != null; frame = recording.next()) {
            frames.add(describe(frame));
        }
        return frames;
    }

    private static List<String> describe(List<Frame> frames) {
        return frames.stream().map(RecordingTest::describe).toList();
    }

    /** In milliseconds and centimetres. */
    private static String describe(Frame frame) {
        StringBuilder text = new StringBuilder(frame.number() + " at " + Math.round(frame.time() * 1000));
        for (int i = 0; i < frame.count(); i++) {
            text.append("; ").append(frame.id(i));
            for (Channel channel : INFO.channels()) {
                text.append(' ').append((long) Math.rint(frame.values(channel)[i] * channel.stepsPerUnit()));
            }
        }
        return text.toString();
    }

    private static final class Memory implements SeekableByteChannel {
        private final byte[] bytes;
        private int position;
        int bytesRead;

        Memory(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public int read(ByteBuffer target) {
            int count = Math.min(target.remaining(), bytes.length - position);
            if (count <= 0) {
                return -1;
            }
            target.put(bytes, position, count);
            position += count;
            bytesRead += count;
            return count;
        }

        @Override
        public long position() {
            return position;
        }

        @Override
        public SeekableByteChannel position(long place) {
            position = (int) place;
            return this;
        }

        @Override
        public long size() {
            return bytes.length;
        }

        @Override
        public int write(ByteBuffer source) {
            throw new UnsupportedOperationException();
        }

        @Override
        public SeekableByteChannel truncate(long size) {
            throw new UnsupportedOperationException();
        }

        @Override
        public boolean isOpen() {
            return true;
        }

        @Override
        public void close() {}
    }
}

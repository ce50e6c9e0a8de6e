package dev.throng.io.internal.trajectory.parquet;

import dev.throng.io.internal.trajectory.Frame;
import dev.throng.io.internal.trajectory.TrajectoryWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/** Feeds Parquet's own writer, since parquet-floor's wrapper boxes every value and keeps 128 MB of rows in memory. */
final class ParquetTableWriter implements TrajectoryWriter {
    private static final long ROW_GROUP_BYTES = 32 << 20;
    private static final double MICROSECONDS = 1e6;
    private static final MessageType SCHEMA = MessageTypeParser.parseMessageType("""
            message trajectory {
              required double time; required int32 id; required double x; required double y;
              required float z; required float vx; required float vy;
            }""");

    private final Cursor cursor = new Cursor();
    private final ParquetWriter<Frame> table;

    private ParquetTableWriter(Path file) throws IOException {
        table = new Builder(file, cursor)
                .withWriteMode(ParquetFileWriter.Mode.OVERWRITE)
                .withCompressionCodec(CompressionCodecName.SNAPPY)
                .withCodecFactory(new Codecs())
                .withRowGroupSize(ROW_GROUP_BYTES)
                .withDictionaryEncoding(false)
                .withDictionaryEncoding("time", true)
                .build();
    }

    static TrajectoryWriter open(Path file) throws IOException {
        return new ParquetTableWriter(file);
    }

    @Override
    public void write(Frame frame) throws IOException {
        for (int i = 0; i < frame.count(); i++) {
            cursor.index = i;
            table.write(frame);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            table.close();
        } catch (RuntimeException e) {
            // The library wraps a failure of the last flush.
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
    }

    /** Writes one person of a frame as a row. */
    private static final class Cursor extends WriteSupport<Frame> {
        int index;

        @SuppressWarnings("NullAway.Init") // the library calls prepareForWrite first
        private RecordConsumer row;

        @Override
        @SuppressWarnings("deprecation") // and yet abstract
        public WriteContext init(Configuration configuration) {
            return new WriteContext(SCHEMA, Map.of(ParquetFormat.VERSION_KEY, "1"));
        }

        @Override
        public void prepareForWrite(RecordConsumer consumer) {
            row = consumer;
        }

        @Override
        public void write(Frame frame) {
            row.startMessage();
            // Rounded, so that a query for 0.3 finds the third step of 0.1 s.
            put(0, Math.rint(frame.time() * MICROSECONDS) / MICROSECONDS);
            put(1, frame.id(index));
            put(2, frame.x(index));
            put(3, frame.y(index));
            put(4, frame.z(index));
            put(5, frame.vx(index));
            put(6, frame.vy(index));
            row.endMessage();
        }

        private void put(int field, double value) {
            String name = SCHEMA.getFieldName(field);
            row.startField(name, field);
            switch (SCHEMA.getType(field).asPrimitiveType().getPrimitiveTypeName()) {
                case INT32 -> row.addInteger((int) value);
                case FLOAT -> row.addFloat((float) value);
                default -> row.addDouble(value);
            }
            row.endField(name, field);
        }
    }

    private static final class Builder extends ParquetWriter.Builder<Frame, Builder> {
        private final Cursor cursor;

        Builder(Path file, Cursor cursor) {
            super(new LocalOutputFile(file));
            this.cursor = cursor;
        }

        @Override
        protected Builder self() {
            return this;
        }

        @Override
        @SuppressWarnings("deprecation") // and yet abstract
        protected WriteSupport<Frame> getWriteSupport(Configuration configuration) {
            return cursor;
        }
    }
}

package dev.throng.io.internal.recording;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The header of one part of a recording. It has a checksum of its own, so that a reader can walk from header to header
 * without reading the contents.
 *
 * @param start where the content lies in the file
 * @param firstFrame the number of a chunk's first frame
 */
record Block(String kind, long start, int length, long firstFrame, int frames, int checksum) {
    static final String HEAD = "HEAD";
    static final String CHUNK = "FRMS";
    static final String END = "DONE";
    static final int HEADER_BYTES = 28;

    private static final int KIND_BYTES = 4;
    private static final int CHECKED_BYTES = HEADER_BYTES - Integer.BYTES;

    static void write(OutputStream out, String kind, long firstFrame, int frames, byte[] content, int length)
            throws IOException {
        byte[] header = new byte[HEADER_BYTES];
        ByteBuffer.wrap(header)
                .put(kind.getBytes(StandardCharsets.US_ASCII))
                .putInt(length)
                .putLong(firstFrame)
                .putInt(frames)
                .putInt(checksum(content, length))
                .putInt(checksum(header, CHECKED_BYTES));
        out.write(header);
        out.write(content, 0, length);
        out.flush();
    }

    /** Null unless a sound header is there, and the file is long enough for its content. */
    static @Nullable Block at(SeekableByteChannel file, long position) throws IOException {
        byte[] header = new byte[HEADER_BYTES];
        ByteBuffer fields = ByteBuffer.wrap(header).position(KIND_BYTES);
        if (!read(file, position, header, HEADER_BYTES)
                || fields.getInt(CHECKED_BYTES) != checksum(header, CHECKED_BYTES)) {
            return null;
        }
        Block block = new Block(
                new String(header, 0, KIND_BYTES, StandardCharsets.US_ASCII),
                position + HEADER_BYTES,
                fields.getInt(),
                fields.getLong(),
                fields.getInt(),
                fields.getInt());
        return block.length >= 0 && block.end() <= file.size() ? block : null;
    }

    long end() {
        return start + length;
    }

    /** With spare zeros at the end for {@link BitReader}; null if it is damaged. */
    byte @Nullable [] content(SeekableByteChannel file) throws IOException {
        byte[] content = new byte[length + Long.BYTES];
        return read(file, start, content, length) && checksum(content, length) == checksum ? content : null;
    }

    static boolean read(SeekableByteChannel file, long position, byte[] bytes, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, length);
        file.position(position);
        while (buffer.hasRemaining()) {
            if (file.read(buffer) < 0) {
                return false;
            }
        }
        return true;
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}

package dev.throng.io.internal.trajectory.parquet;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.xerial.snappy.Snappy;

/** Codecs on plain arrays. Parquet's own free their buffers through Unsafe, of which Java warns on the terminal. */
final class Codecs implements CompressionCodecFactory {
    static final List<CompressionCodecName> READABLE = List.of(
            CompressionCodecName.UNCOMPRESSED,
            CompressionCodecName.SNAPPY,
            CompressionCodecName.GZIP,
            CompressionCodecName.ZSTD);

    /** Always Snappy, which every reader knows. */
    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName name) {
        return new Codec(CompressionCodecName.SNAPPY);
    }

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName name) {
        return new Codec(name);
    }

    @Override
    public void release() {}

    private record Codec(CompressionCodecName name) implements BytesInputCompressor, BytesInputDecompressor {
        @Override
        public CompressionCodecName getCodecName() {
            return name;
        }

        @Override
        public BytesInput compress(BytesInput page) throws IOException {
            return BytesInput.from(Snappy.compress(bytes(page)));
        }

        @Override
        public BytesInput decompress(BytesInput page, int size) throws IOException {
            return BytesInput.from(expand(page, size));
        }

        @Override
        public void decompress(ByteBuffer input, int packedSize, ByteBuffer output, int size) throws IOException {
            output.put(expand(BytesInput.from(input.slice(input.position(), packedSize)), size));
        }

        @Override
        public void release() {}

        private byte[] expand(BytesInput page, int size) throws IOException {
            return switch (name) {
                case SNAPPY -> Snappy.uncompress(bytes(page));
                case ZSTD -> Zstd.decompress(bytes(page), size);
                case GZIP -> {
                    try (InputStream in = new GZIPInputStream(page.toInputStream())) {
                        yield in.readNBytes(size);
                    }
                }
                default -> bytes(page);
            };
        }

        private static byte[] bytes(BytesInput page) throws IOException {
            var bytes = new ByteArrayOutputStream((int) page.size());
            page.writeAllTo(bytes);
            return bytes.toByteArray();
        }
    }
}

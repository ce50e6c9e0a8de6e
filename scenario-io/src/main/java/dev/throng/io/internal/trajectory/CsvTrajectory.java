package dev.throng.io.internal.trajectory;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.throng.Simulation;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One row for each agent and frame. It holds only numbers, which are formatted straight into bytes for speed. */
public final class CsvTrajectory implements TrajectoryFormat {
    private static final String HEADER = "time,id,x,y,z,vx,vy\n";

    @Override
    public List<String> extensions() {
        return List.of("csv");
    }

    @Override
    public TrajectoryWriter open(Path file, Simulation simulation, double interval) throws IOException {
        return new Writer(Files.newOutputStream(file));
    }

    @Override
    public boolean isTrajectory(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEADER.length()), US_ASCII).equals(HEADER);
        }
    }

    private static final class Writer implements TrajectoryWriter {
        private static final long UNITS = 1_000_000;
        private static final int FLUSH_AT = 1 << 16;
        private static final int LONGEST_ROW = 512;

        private final OutputStream out;
        private final byte[] buffer = new byte[FLUSH_AT + LONGEST_ROW];
        private int length;

        Writer(OutputStream out) {
            this.out = out;
            text(HEADER);
        }

        @Override
        public void write(Frame frame) throws IOException {
            for (int i = 0; i < frame.count(); i++) {
                cell(frame.time());
                cell(frame.id(i));
                cell(frame.x(i));
                cell(frame.y(i));
                cell(frame.z(i));
                cell(frame.vx(i));
                cell(frame.vy(i));
                buffer[length - 1] = '\n';
                if (length >= FLUSH_AT) {
                    flush();
                }
            }
            flush();
        }

        @Override
        public void close() throws IOException {
            try (out) {
                flush();
            }
        }

        private void flush() throws IOException {
            int bytes = length;
            length = 0;
            out.write(buffer, 0, bytes);
        }

        /** Six decimals without trailing zeros, and a comma. */
        private void cell(double value) {
            if (!(Math.abs(value) < 1e12)) {
                text(value + ",");
                return;
            }
            long units = Math.round(Math.abs(value) * UNITS);
            if (value < 0 && units > 0) {
                buffer[length++] = '-';
            }
            digits(units / UNITS);
            if (units % UNITS > 0) {
                // The leading 1 keeps the fraction's zeros, and then gives its place to the point.
                int point = length;
                digits(UNITS + units % UNITS);
                buffer[point] = '.';
                while (buffer[length - 1] == '0') {
                    length--;
                }
            }
            buffer[length++] = ',';
        }

        private void digits(long value) {
            for (long rest = value; rest >= 10; rest /= 10) {
                length++;
            }
            int at = length++;
            long rest = value;
            do {
                buffer[at--] = (byte) ('0' + rest % 10);
                rest /= 10;
            } while (rest > 0);
        }

        private void text(String ascii) {
            for (int i = 0; i < ascii.length(); i++) {
                buffer[length++] = (byte) ascii.charAt(i);
            }
        }
    }
}

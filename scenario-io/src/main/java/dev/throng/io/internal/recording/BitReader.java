package dev.throng.io.internal.recording;

import java.util.Arrays;

/** Reads what {@link BitWriter} wrote. The bytes must be followed by eight spare ones. */
final class BitReader {
    private final byte[] bytes;
    private long position;

    BitReader(byte[] bytes) {
        this.bytes = bytes;
    }

    long number() {
        int length = (int) take(BitWriter.LENGTH_BITS);
        long low = take(Math.min(length, Integer.SIZE));
        long folded = low | take(Math.max(0, length - Integer.SIZE)) << Integer.SIZE;
        return folded >>> 1 ^ -(folded & 1);
    }

    long peekNumber() {
        long start = position;
        long number = number();
        position = start;
        return number;
    }

    void series(int[] values, int count) {
        if (take(1) == 0) {
            Arrays.fill(values, 0, count, 0);
            return;
        }
        for (int from = 0; from < count; from += BitWriter.GROUP) {
            group(values, from, Math.min(count, from + BitWriter.GROUP));
        }
    }

    private void group(int[] values, int from, int to) {
        int parameter = (int) take(BitWriter.PARAMETER_BITS) - 1;
        if (parameter < 0) {
            Arrays.fill(values, from, to, 0);
            return;
        }
        for (int i = from; i < to; i++) {
            long word = peek();
            int zeros = Long.numberOfTrailingZeros(word);
            if (zeros < BitWriter.ESCAPE) {
                values[i] = zeros << parameter | (int) (word >>> zeros + 1) & (1 << parameter) - 1;
                position += zeros + 1 + parameter;
            } else {
                values[i] = (int) (word >>> BitWriter.ESCAPE);
                position += BitWriter.ESCAPE + Integer.SIZE;
            }
        }
    }

    private long take(int count) {
        long bits = peek() & (1L << count) - 1;
        position += count;
        return bits;
    }

    /** At least 57 bits. */
    private long peek() {
        return (long) BitWriter.WORDS.get(bytes, (int) (position >>> 3)) >>> (position & 7);
    }
}

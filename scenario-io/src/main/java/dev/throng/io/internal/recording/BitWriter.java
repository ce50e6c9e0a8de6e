package dev.throng.io.internal.recording;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Packs numbers into bits, lowest first. Series use Rice codes, which come close to the entropy of small errors of
 * prediction and are much faster than a general compressor.
 */
final class BitWriter {
    static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** So many values of a series share one Rice parameter. */
    static final int GROUP = 32;

    static final int PARAMETER_BITS = 5;
    static final int LENGTH_BITS = 7;

    /** So many zeros announce a value in full. */
    static final int ESCAPE = 16;

    private static final int LARGEST_PARAMETER = 30;
    private static final int LONGEST_GROUP_BYTES = GROUP * (ESCAPE + Integer.SIZE) / Byte.SIZE + 1;

    private byte[] bytes = new byte[1 << 12];
    private int whole;
    private long pending;
    private int pendingBits;

    /** Valid up to {@link #length}. */
    byte[] bytes() {
        return bytes;
    }

    int length() {
        return whole + (pendingBits > 0 ? 1 : 0);
    }

    void clear() {
        whole = 0;
        pending = 0;
        pendingBits = 0;
    }

    /** Any number; the nearer to zero, the shorter. */
    void number(long value) {
        long folded = value << 1 ^ value >> 63;
        int length = Long.SIZE - Long.numberOfLeadingZeros(folded);
        put(length, LENGTH_BITS);
        put(folded & 0xFFFF_FFFFL, Math.min(length, Integer.SIZE));
        put(folded >>> Integer.SIZE, Math.max(0, length - Integer.SIZE));
    }

    /** Unsigned values, whose count the reader must know. */
    void series(int[] values, int count) {
        int any = 0;
        for (int i = 0; i < count; i++) {
            any |= values[i];
        }
        put(any == 0 ? 0 : 1, 1);
        for (int from = 0; any != 0 && from < count; from += GROUP) {
            group(values, from, Math.min(count, from + GROUP));
        }
    }

    private void group(int[] values, int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += Integer.toUnsignedLong(values[i]);
        }
        if (sum == 0) {
            put(0, PARAMETER_BITS);
            return;
        }
        int parameter = Math.min(LARGEST_PARAMETER, 63 - Long.numberOfLeadingZeros(sum / (to - from) | 1));
        put(parameter + 1, PARAMETER_BITS);
        reserve();
        // The work of put(), on locals: this loop is most of the cost of recording.
        byte[] target = bytes;
        int at = whole;
        long word = pending;
        int used = pendingBits;
        long lowBits = (1L << parameter) - 1;
        for (int i = from; i < to; i++) {
            long value = Integer.toUnsignedLong(values[i]);
            long zeros = value >>> parameter;
            if (zeros < ESCAPE) {
                word |= ((value & lowBits) << 1 | 1) << used + (int) zeros;
                used += (int) zeros + 1 + parameter;
            } else {
                word |= value << used + ESCAPE;
                used += ESCAPE + Integer.SIZE;
            }
            WORDS.set(target, at, word);
            at += used >>> 3;
            word >>>= used & ~7;
            used &= 7;
        }
        whole = at;
        pending = word;
        pendingBits = used;
    }

    private void put(long bits, int count) {
        reserve();
        pending |= bits << pendingBits;
        pendingBits += count;
        WORDS.set(bytes, whole, pending);
        whole += pendingBits >>> 3;
        pending >>>= pendingBits & ~7;
        pendingBits &= 7;
    }

    private void reserve() {
        if (bytes.length - whole < LONGEST_GROUP_BYTES + Long.BYTES) {
            bytes = Arrays.copyOf(bytes, Math.addExact(bytes.length, bytes.length / 2));
        }
    }
}

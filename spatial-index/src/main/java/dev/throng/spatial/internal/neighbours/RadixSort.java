package dev.throng.spatial.internal.neighbours;

import dev.throng.store.internal.Parallel;
import java.util.Arrays;

/** A stable, parallel sort of longs by a range of their bits. Its memory follows the count, not the range of keys. */
final class RadixSort {
    private static final int MOST_DIGIT_BITS = 12;
    private static final int MOST_PARTS = 32;
    private static final int FEWEST_PER_PART = 8192;

    private final Parallel.Task countDigits = (part, _) -> countDigits(part);
    private final Parallel.Task scatter = (part, _) -> scatter(part);
    private int[][] places = new int[0][];
    private long[] values = new long[0];
    private long[] spare = new long[0];
    private int count;
    private int parts;
    private int shift;
    private int digits;

    /** The array to fill before {@link #sort}. */
    long[] input(int length) {
        count = length;
        parts = Math.clamp(length / FEWEST_PER_PART, 1, MOST_PARTS);
        if (values.length < length) {
            values = new long[length + length / 8];
            spare = new long[values.length];
        }
        if (places.length < parts) {
            places = new int[parts][1 << MOST_DIGIT_BITS];
        }
        return values;
    }

    /** Returns the sorted values. */
    long[] sort(int lowestBit, int bits, Parallel parallel) {
        // A table much longer than the input would cost more to clear and sum than another pass.
        int digitLimit = Math.clamp(31 - Integer.numberOfLeadingZeros(count / parts), 4, MOST_DIGIT_BITS);
        int passes = Math.ceilDiv(bits, digitLimit);
        for (int pass = 0; pass < passes; pass++) {
            int digitBits = Math.ceilDiv(bits, passes);
            shift = lowestBit + pass * digitBits;
            digits = 1 << digitBits;
            parallel.forEach(parts, countDigits);
            turnCountsIntoPlaces();
            parallel.forEach(parts, scatter);
            long[] sorted = spare;
            spare = values;
            values = sorted;
        }
        return values;
    }

    private void countDigits(int part) {
        int[] counts = places[part];
        long[] source = values;
        int by = shift;
        int mask = digits - 1;
        Arrays.fill(counts, 0, digits, 0);
        for (int i = boundary(part), end = boundary(part + 1); i < end; i++) {
            counts[(int) (source[i] >>> by) & mask]++;
        }
    }

    private void turnCountsIntoPlaces() {
        int place = 0;
        for (int digit = 0; digit < digits; digit++) {
            for (int part = 0; part < parts; part++) {
                int counted = places[part][digit];
                places[part][digit] = place;
                place += counted;
            }
        }
    }

    private void scatter(int part) {
        int[] next = places[part];
        long[] source = values;
        long[] target = spare;
        int by = shift;
        int mask = digits - 1;
        for (int i = boundary(part), end = boundary(part + 1); i < end; i++) {
            target[next[(int) (source[i] >>> by) & mask]++] = source[i];
        }
    }

    private int boundary(int part) {
        return (int) ((long) count * part / parts);
    }
}

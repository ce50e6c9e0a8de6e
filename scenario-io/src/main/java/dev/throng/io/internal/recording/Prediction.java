package dev.throng.io.internal.recording;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/**
 * What the encoder and the decoder both know from a chunk's earlier frames: who was there, their values in whole steps,
 * and how fast those changed. It holds only the people of the last frame.
 */
final class Prediction {
    /** A run is three numbers: so many people stay, then so many have left, then so many are new. */
    static final int RUN = 3;

    final IntArrayList runs = new IntArrayList();

    /** For each channel, its first value in the chunk. All others are relative to it, and so fit an int. */
    final long[] anchors;

    final int[][] values;

    /** All zeros for a channel that does not drift. */
    final int[][] rates;

    int[] ids = new int[0];
    int count;
    boolean anchored;
    private int[] spare = new int[0];

    Prediction(int channels) {
        anchors = new long[channels];
        values = new int[channels][0];
        rates = new int[channels][0];
    }

    void clear() {
        count = 0;
        anchored = false;
    }

    /** Follows the {@link #runs} to a frame with so many people. Newcomers have zeros, their ids too. */
    void regroup(int people) {
        if (people == count && (runs.isEmpty() || runs.get(0) == count)) {
            return;
        }
        ids = regroup(ids, people);
        for (int channel = 0; channel < values.length; channel++) {
            values[channel] = regroup(values[channel], people);
            rates[channel] = regroup(rates[channel], people);
        }
        count = people;
    }

    /** A newcomer's first value is no change. */
    void stopNewcomers(int channel) {
        int at = 0;
        for (int run = 0; run < runs.size(); run += RUN) {
            at += runs.get(run);
            Arrays.fill(rates[channel], at, at + runs.get(run + 2), 0);
            at += runs.get(run + 2);
        }
    }

    private int[] regroup(int[] old, int people) {
        int[] next = spare.length < people ? new int[people + people / 4] : spare;
        int from = 0;
        int to = 0;
        for (int run = 0; run < runs.size(); run += RUN) {
            int staying = runs.get(run);
            System.arraycopy(old, from, next, to, staying);
            from += staying + runs.get(run + 1);
            to += staying;
            Arrays.fill(next, to, to + runs.get(run + 2), 0);
            to += runs.get(run + 2);
        }
        spare = old;
        return next;
    }
}

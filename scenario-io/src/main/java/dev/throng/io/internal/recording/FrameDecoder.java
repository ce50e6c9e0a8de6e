package dev.throng.io.internal.recording;

import dev.throng.io.internal.trajectory.Channel;
import dev.throng.io.internal.trajectory.Frame;
import dev.throng.io.internal.trajectory.TrackInfo;

/** Undoes {@link FrameEncoder}. */
final class FrameDecoder {
    static final double MICROSECONDS = 1e6;

    private final TrackInfo info;
    private final Prediction known;
    private BitReader in = new BitReader(new byte[0]);
    private int[] series = new int[0];
    private long number;

    FrameDecoder(TrackInfo info) {
        this.info = info;
        known = new Prediction(info.channels().size());
    }

    void startChunk(byte[] content, long firstNumber) {
        in = new BitReader(content);
        known.clear();
        number = firstNumber;
    }

    /** The number of the frame that comes next in this chunk. */
    long nextNumber() {
        return number + in.peekNumber();
    }

    void decode(Frame frame) {
        number += in.number();
        double time = number * info.interval() + in.number() / MICROSECONDS;
        decodePeople();
        frame.reset(number, time, known.count);
        System.arraycopy(known.ids, 0, frame.ids(), 0, known.count);
        if (known.count == 0) {
            return;
        }
        for (int index = 0; index < info.channels().size(); index++) {
            if (!known.anchored) {
                known.anchors[index] = in.number();
            }
            in.series(series, known.count);
            addPrediction(index, frame.values(info.channels().get(index)));
            known.stopNewcomers(index);
        }
        known.anchored = true;
    }

    private void decodePeople() {
        known.runs.clear();
        int count = 0;
        int newcomers = 0;
        for (long left = in.number(); left > 0; left--) {
            int staying = (int) in.number();
            int gone = (int) in.number();
            int added = (int) in.number();
            known.runs.add(staying, gone);
            known.runs.add(added);
            count += staying + added;
            newcomers += added;
        }
        if (series.length < count) {
            series = new int[count + count / 4];
        }
        in.series(series, newcomers);
        known.regroup(count);
        int at = 0;
        int gap = 0;
        for (int run = 0; run < known.runs.size(); run += Prediction.RUN) {
            at += known.runs.get(run);
            for (int end = at + known.runs.get(run + 2); at < end; at++) {
                known.ids[at] = series[gap++] + (at == 0 ? 0 : known.ids[at - 1] + 1);
            }
        }
    }

    private void addPrediction(int index, double[] values) {
        Channel channel = info.channels().get(index);
        int[] last = known.values[index];
        int[] rates = known.rates[index];
        long anchor = known.anchors[index];
        double stepsPerUnit = channel.stepsPerUnit();
        int rateMask = channel.drifts() ? -1 : 0;
        for (int i = 0; i < known.count; i++) {
            int change = rates[i] + (series[i] >>> 1 ^ -(series[i] & 1));
            last[i] += change;
            rates[i] = change & rateMask;
            values[i] = (anchor + last[i]) / stepsPerUnit;
        }
    }
}

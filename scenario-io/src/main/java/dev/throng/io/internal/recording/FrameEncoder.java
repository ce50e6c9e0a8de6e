package dev.throng.io.internal.recording;

import dev.throng.io.internal.trajectory.Channel;
import dev.throng.io.internal.trajectory.Frame;
import dev.throng.io.internal.trajectory.TrackInfo;
import java.util.Arrays;

/** Turns the frames of a chunk into bits: who came and went, and then how far each value is from its prediction. */
final class FrameEncoder {
    /** Adding this leaves a double's nearest whole number in its low bits, which the compiler can vectorize. */
    private static final double ROUNDER = 0x1.8p52;

    private final BitWriter out;
    private final TrackInfo info;
    private final Prediction known;
    private int[] series = new int[0];
    private long lastNumber;

    FrameEncoder(TrackInfo info, BitWriter out) {
        this.info = info;
        this.out = out;
        known = new Prediction(info.channels().size());
    }

    void startChunk(long firstNumber) {
        known.clear();
        lastNumber = firstNumber;
    }

    void encode(Frame frame) {
        if (series.length < frame.count()) {
            series = new int[frame.ids().length];
        }
        out.number(frame.number() - lastNumber);
        lastNumber = frame.number();
        out.number(Math.round((frame.time() - frame.number() * info.interval()) * FrameDecoder.MICROSECONDS));
        encodePeople(frame.ids(), frame.count());
        if (frame.count() == 0) {
            return;
        }
        for (int index = 0; index < info.channels().size(); index++) {
            Channel channel = info.channels().get(index);
            double[] values = frame.values(channel);
            if (!known.anchored) {
                known.anchors[index] = Math.round(values[0] * channel.stepsPerUnit());
                out.number(known.anchors[index]);
            }
            round(values, channel.stepsPerUnit(), (int) known.anchors[index]);
            subtractPrediction(known.values[index], known.rates[index], channel.drifts() ? -1 : 0);
            known.stopNewcomers(index);
            out.series(series, known.count);
        }
        known.anchored = true;
    }

    private void encodePeople(int[] ids, int count) {
        known.runs.clear();
        int newcomers = 0;
        int old = 0;
        int now = 0;
        while (old < known.count || now < count) {
            int mismatch = Arrays.mismatch(known.ids, old, known.count, ids, now, count);
            int staying = mismatch < 0 ? count - now : mismatch;
            old += staying;
            now += staying;
            int firstGone = old;
            while (old < known.count && (now == count || known.ids[old] < ids[now])) {
                old++;
            }
            int firstNew = now;
            while (now < count && (old == known.count || ids[now] < known.ids[old])) {
                series[newcomers++] = ids[now] - (now == 0 ? 0 : ids[now - 1] + 1);
                now++;
            }
            known.runs.add(staying, old - firstGone);
            known.runs.add(now - firstNew);
        }
        out.number(known.runs.size() / Prediction.RUN);
        for (int i = 0; i < known.runs.size(); i++) {
            out.number(known.runs.get(i));
        }
        out.series(series, newcomers);
        known.regroup(count);
        System.arraycopy(ids, 0, known.ids, 0, count);
    }

    private void round(double[] values, double stepsPerUnit, int anchor) {
        int[] steps = series;
        int count = known.count;
        for (int i = 0; i < count; i++) {
            steps[i] = (int) Double.doubleToRawLongBits(values[i] * stepsPerUnit + ROUNDER) - anchor;
        }
    }

    private void subtractPrediction(int[] last, int[] rates, int rateMask) {
        int[] steps = series;
        int count = known.count;
        for (int i = 0; i < count; i++) {
            int change = steps[i] - last[i];
            int error = change - rates[i];
            last[i] = steps[i];
            rates[i] = change & rateMask;
            steps[i] = error << 1 ^ error >> 31;
        }
    }
}

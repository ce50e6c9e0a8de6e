package dev.throng.io.internal.trajectory;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import dev.throng.io.InputException;
import dev.throng.io.internal.text.Problems;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Collects a table's rows, one for each person and frame in any order, and then gives them out as frames. */
public final class Rows {
    /** Metres a second. No crowd is typically this fast, and few walk so slowly that centimetres would pass. */
    private static final double IMPLAUSIBLE_SPEED = 15;

    private static final int SAMPLED_FRAMES = 200;

    private final Path file;
    private final List<Channel> channels;
    private final Problems problems;
    private final DoubleArrayList moments = new DoubleArrayList();
    private final IntArrayList ids = new IntArrayList();
    private final IntArrayList lines = new IntArrayList();
    private final DoubleArrayList[] values;
    private int[] order = new int[0];

    /** Where in the order each frame starts, and at last where they all end. */
    private final IntArrayList starts = new IntArrayList();

    /** The channels, x and y first, are lengths or speeds in the file's unit. */
    public Rows(Path file, List<Channel> channels, Problems problems) {
        this.file = file;
        this.channels = channels;
        this.problems = problems;
        values = new DoubleArrayList[channels.size()];
        Arrays.setAll(values, channel -> new DoubleArrayList());
    }

    /** The moment is a time or a frame number. NaN stands for a cell whose fault has been reported. */
    public void add(int line, double moment, double id, double[] row) {
        if (!Double.isNaN(id) && id != (int) id) {
            problems.error(file, line, "an id must be a whole number between -2147483648 and 2147483647");
        }
        lines.add(line);
        moments.add(moment + 0.0); // makes -0 and 0 one frame
        ids.add((int) id);
        for (int channel = 0; channel < values.length; channel++) {
            values[channel].add(row[channel]);
        }
    }

    /** For rows whose moments are frame numbers. The options must be settled. */
    public FrameSource byFrameNumber(ReadOptions options) {
        sort();
        for (int frame = 0; frame < frames(); frame++) {
            if (moment(frame) != Math.rint(moment(frame))) {
                throw new InputException(file, lines.get(order[starts.get(frame)]), "a frame number must be whole");
            }
        }
        long[] numbers = new long[frames()];
        Arrays.setAll(numbers, frame -> (long) moment(frame));
        return new Source(1 / options.framesPerSecond(), numbers, options.framesPerSecond(), options.metresPerUnit());
    }

    /** For rows whose moments are seconds. The interval is the usual gap between them. */
    public FrameSource byTime(double metresPerUnit) {
        sort();
        double[] gaps = new double[Math.max(0, frames() - 1)];
        Arrays.setAll(gaps, frame -> moment(frame + 1) - moment(frame));
        if (gaps.length == 0) {
            return new Source(1, new long[frames()], 1, metresPerUnit);
        }
        // The median finds the gaps of one frame, and their mean undoes the rounding of the times.
        double median = Arrays.stream(gaps).sorted().toArray()[(gaps.length - 1) / 2];
        double usual = Arrays.stream(gaps)
                .filter(gap -> Math.abs(gap - median) < 0.6 * median)
                .average()
                .orElseThrow();
        long[] numbers = new long[frames()];
        for (int frame = 1; frame < numbers.length; frame++) {
            numbers[frame] = numbers[frame - 1] + Math.max(1, Math.round(gaps[frame - 1] / usual));
        }
        double interval = (moment(gaps.length) - moment(0)) / numbers[gaps.length];
        long first = Math.round(moment(0) / interval);
        Arrays.setAll(numbers, frame -> numbers[frame] + first);
        return new Source(interval, numbers, 1, metresPerUnit);
    }

    /** For a table that is in metres only by custom: refuses it if people move as centimetres would make them. */
    public void requireMetres(double momentsPerSecond) {
        DoubleArrayList speeds = new DoubleArrayList();
        for (int frame = 1; frame < frames(); frame += 1 + frames() / SAMPLED_FRAMES) {
            double seconds = (moment(frame) - moment(frame - 1)) / momentsPerSecond;
            int earlier = starts.get(frame - 1);
            for (int i = starts.get(frame); i < starts.get(frame + 1); i++) {
                while (earlier + 1 < starts.get(frame) && ids.get(order[earlier]) < ids.get(order[i])) {
                    earlier++;
                }
                double way = Math.hypot(
                        values[0].get(order[i]) - values[0].get(order[earlier]),
                        values[1].get(order[i]) - values[1].get(order[earlier]));
                if (ids.get(order[earlier]) == ids.get(order[i]) && way > 0) {
                    speeds.add(way / seconds);
                }
            }
        }
        double median = speeds.isEmpty() ? 0 : speeds.sort().get(speeds.size() / 2);
        if (median > IMPLAUSIBLE_SPEED) {
            throw new InputException(
                    file,
                    0,
                    String.format(
                            Locale.ROOT,
                            "read as metres, people move at %.0f m/s; add --unit cm or --unit mm, or --unit m if"
                                    + " that is right",
                            median));
        }
    }

    private void sort() {
        problems.throwIfErrors();
        if (ids.isEmpty()) {
            throw new InputException(file, 0, "the file holds no rows");
        }
        order = IndirectSort.mergesort(0, ids.size(), (a, b) -> {
            int byMoment = Double.compare(moments.get(a), moments.get(b));
            return byMoment != 0 ? byMoment : Integer.compare(ids.get(a), ids.get(b));
        });
        for (int i = 0; i < order.length; i++) {
            if (i == 0 || moments.get(order[i]) != moments.get(order[i - 1])) {
                starts.add(i);
            } else if (ids.get(order[i]) == ids.get(order[i - 1])) {
                problems.error(
                        file,
                        lines.get(order[i]),
                        "person " + ids.get(order[i]) + " is in this frame already, at line "
                                + lines.get(order[i - 1]));
            }
        }
        starts.add(order.length);
        problems.throwIfErrors();
    }

    private int frames() {
        return starts.size() - 1;
    }

    private double moment(int frame) {
        return moments.get(order[starts.get(frame)]);
    }

    private final class Source implements FrameSource {
        private final TrackInfo info;
        private final long[] numbers;
        private final double momentsPerSecond;
        private final double unitsPerMetre;
        private final Frame frame = new Frame(channels);
        private int next;

        Source(double interval, long[] numbers, double momentsPerSecond, double metresPerUnit) {
            info = new TrackInfo(interval, channels, Plan.NONE);
            this.numbers = numbers;
            this.momentsPerSecond = momentsPerSecond;
            unitsPerMetre = 1 / metresPerUnit;
        }

        @Override
        public TrackInfo info() {
            return info;
        }

        @Override
        public @Nullable Frame next() {
            if (next == numbers.length) {
                return null;
            }
            int first = starts.get(next);
            frame.reset(numbers[next], moment(next) / momentsPerSecond, starts.get(next + 1) - first);
            next++;
            for (int i = 0; i < frame.count(); i++) {
                frame.ids()[i] = ids.get(order[first + i]);
            }
            for (int channel = 0; channel < values.length; channel++) {
                double[] to = frame.values(channels.get(channel));
                for (int i = 0; i < frame.count(); i++) {
                    to[i] = values[channel].get(order[first + i]) / unitsPerMetre;
                }
            }
            return frame;
        }
    }
}

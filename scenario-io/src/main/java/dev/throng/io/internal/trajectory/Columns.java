package dev.throng.io.internal.trajectory;

import dev.throng.io.InputException;
import dev.throng.io.internal.text.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds time, id and position among the named columns of a table, and collects its rows. */
public final class Columns {
    public static final String ID = "id|persid|pid|person|personid|pedid|pedestrianid|agent|agentid|trackid";
    public static final String FRAME = "frame|fr|frameid";
    private static final String TIME = "(?:time|t|seconds|simtime)s?";
    private static final String UNIT = "(" + ReadOptions.UNIT_NAMES + ")?";

    private final Path file;
    private final List<String> keys;
    private final int id;
    private final int time;
    private final int moment;
    private final List<Integer> places = new ArrayList<>();
    private final double[] row;
    private final Rows rows;
    private double statedUnit;

    /** Throws {@link InputException} if a column that is needed is missing. */
    public Columns(Path file, int line, List<String> names, Problems problems) {
        this.file = file;
        keys = names.stream().map(Columns::key).toList();
        id = find(ID);
        time = find(TIME);
        moment = time >= 0 ? time : find(FRAME);
        if (id < 0 || moment < 0 || find(pattern(Channel.X)) < 0 || find(pattern(Channel.Y)) < 0) {
            throw new InputException(
                    file,
                    line,
                    "a trajectory needs the columns time (or frame), id, x and y, but these are "
                            + Problems.quote(String.join(", ", names)));
        }
        List<Channel> channels = new ArrayList<>();
        boolean hasVelocity = find(pattern(Channel.VX)) >= 0 && find(pattern(Channel.VY)) >= 0;
        for (Channel channel : hasVelocity ? Channel.MOTION : List.of(Channel.X, Channel.Y, Channel.Z)) {
            int place = find(pattern(channel));
            // Beside frame numbers, as in the Juelich experiments, z is the height of the head.
            if (place >= 0 && (time >= 0 || !channel.equals(Channel.Z))) {
                channels.add(channel);
                places.add(place);
                noteUnit(Pattern.compile(pattern(channel)).matcher(keys.get(place)), line);
            }
        }
        row = new double[channels.size()];
        rows = new Rows(file, channels, problems);
    }

    /** A column's name without case, spaces and punctuation: "X (cm)" and "x/cm" are both "xcm". */
    public static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** Matches the {@link #key} of the channel's column, and captures its unit of length if it has one. */
    public static String pattern(Channel channel) {
        return channel.drifts() ? "(?:pos)?" + channel.name() + UNIT : channel.name() + UNIT + "s?";
    }

    public boolean isTime(int column) {
        return column == time;
    }

    /** {@code cell} gives the number in a column, or reports why there is none and gives NaN. */
    public void addRow(int line, IntToDoubleFunction cell) {
        for (int i = 0; i < row.length; i++) {
            row[i] = cell.applyAsDouble(places.get(i));
        }
        rows.add(line, cell.applyAsDouble(moment), cell.applyAsDouble(id), row);
    }

    public FrameSource frames(ReadOptions options) {
        boolean assumesMetres = statedUnit == 0 && options.metresPerUnit() == 0;
        double unit = assumesMetres ? 1 : statedUnit;
        ReadOptions settled = time >= 0
                ? new ReadOptions(options.metresPerUnit(), 0).settle(file, unit, 1)
                : options.settle(file, unit, 0);
        FrameSource source = time >= 0 ? rows.byTime(settled.metresPerUnit()) : rows.byFrameNumber(settled);
        if (assumesMetres) {
            rows.requireMetres(settled.framesPerSecond());
        }
        return source;
    }

    private void noteUnit(Matcher name, int line) {
        if (name.matches() && name.group(1) != null) {
            double unit = ReadOptions.metresPer(name.group(1));
            if (statedUnit != 0 && unit != statedUnit) {
                throw new InputException(file, line, "the columns are in different units of length; use one for all");
            }
            statedUnit = unit;
        }
    }

    private int find(String pattern) {
        for (int i = 0; i < keys.size(); i++) {
            if (keys.get(i).matches(pattern)) {
                return i;
            }
        }
        return -1;
    }
}

package dev.throng.io.internal.trajectory.text;

import dev.throng.io.InputException;
import dev.throng.io.internal.text.Numbers;
import dev.throng.io.internal.trajectory.Channel;
import dev.throng.io.internal.trajectory.Columns;
import dev.throng.io.internal.trajectory.ReadOptions;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the free-form comments of a Juelich file say of its frame rate, unit and columns. */
final class JuelichHeader {
    private static final String NUMBER = "(\\d++(?:[.,]\\d++)?+)";
    private static final String UNIT = "(" + ReadOptions.UNIT_NAMES + ")(?![\\p{L}/])";
    private static final Pattern RATE =
            Pattern.compile("(?i)(?:frame[ _]?rate|\\bfps\\b)(?:\\h*[(\\[][^)\\]]*[)\\]])?[\\h:=,;\"]*" + NUMBER + "|"
                    + NUMBER + "\\h*fps\\b");
    private static final Pattern AXIS_UNIT = Pattern.compile("(?i)\\b[xy]\\h*[/(\\[]\\h*" + UNIT);

    /** Only in a sentence about positions: "body height in cm" and "made in March" say nothing of them. */
    private static final Pattern SENTENCE_UNIT = Pattern.compile(
            "(?i)(?:\\b(?:x|y|coordinates|positions?)\\b.{0,60}?\\bin\\h+|\\bunits?\\b[\\h:=]+(?:in\\h+)?)" + UNIT);

    private static final List<String> ROLES =
            List.of(Columns.ID, Columns.FRAME, Columns.pattern(Channel.X), Columns.pattern(Channel.Y));

    private final Path file;
    private final Set<Double> rates = new TreeSet<>();
    private final Set<Double> axisUnits = new TreeSet<>();
    private final Set<Double> sentenceUnits = new TreeSet<>();

    /** The places of id, frame, x and y in a row. */
    int[] places = {0, 1, 2, 3};

    boolean hasGroundHeights;

    JuelichHeader(Path file) {
        this.file = file;
    }

    void read(String comment, int line) {
        hasGroundHeights |= comment.contains(JuelichFormat.GROUND_HEIGHTS);
        Matcher rate = RATE.matcher(comment);
        if (rate.find()) {
            rates.add(Numbers.parse(rate.group(rate.group(1) == null ? 2 : 1).replace(',', '.')));
        }
        AXIS_UNIT.matcher(comment).results().forEach(unit -> axisUnits.add(ReadOptions.metresPer(unit.group(1))));
        SENTENCE_UNIT
                .matcher(comment)
                .results()
                .forEach(unit -> sentenceUnits.add(ReadOptions.metresPer(unit.group(1))));
        readColumnNames(comment, line);
    }

    /** The unit and the rate, from the header or from the user. */
    ReadOptions settle(ReadOptions options) {
        return options.settle(
                file,
                single(axisUnits.isEmpty() ? sentenceUnits : axisUnits, options.metresPerUnit(), "unit", "--unit"),
                single(rates, options.framesPerSecond(), "frame rate", "--fps"));
    }

    private double single(Set<Double> stated, double given, String what, String option) {
        if (stated.size() > 1 && given == 0) {
            throw new InputException(file, 0, "the comments state more than one " + what + "; choose with " + option);
        }
        return stated.size() == 1 ? stated.iterator().next() : 0;
    }

    private void readColumnNames(String comment, int line) {
        List<String> names = Stream.of(
                        comment.replaceAll("[(\\[][^)\\]]*[)\\]]", "").split("[\\h,;|]+"))
                .map(Columns::key)
                .filter(name -> !name.isEmpty())
                .toList();
        int[] found = ROLES.stream()
                .mapToInt(role -> IntStream.range(0, names.size())
                        .filter(i -> names.get(i).matches(role))
                        .findFirst()
                        .orElse(-1))
                .toArray();
        // Anything before or between the four makes it a sentence, such as "columns: id frame x y".
        if (Arrays.stream(found).allMatch(place -> place >= 0 && place < ROLES.size())) {
            places = found;
        } else if (found[0] >= 0
                && found[1] < 0
                && found[2] >= 0
                && found[3] == found[2] + 1
                && names.contains("time")) {
            throw new InputException(
                    file, line, "this table has times in place of frame numbers; give it a name that ends in .csv");
        }
    }
}

package dev.throng.io.internal.csv;

import dev.throng.io.internal.text.Numbers;
import dev.throng.io.internal.text.Problems;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads one table's numbers with a decimal point or comma. In {@code 1,234} and {@code 1.234} the mark might group
 * thousands instead: it is read as decimal, and the rest of the table must bear that out.
 */
public final class DecimalMarks {
    private static final Pattern GROUPED =
            Pattern.compile("[+\\-\u2212]?[1-9]\\d{0,2}([.,'\u2019\\h])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)([.,])\\d+)?");

    private final Evidence point = new Evidence();
    private final Evidence comma = new Evidence();

    private static final class Evidence {
        boolean isDecimal;

        @Nullable
        String doubtfulCell;

        int doubtfulLine;
    }

    /** The cell's number, or NaN. */
    public double parse(String cell, int line) {
        double value = Numbers.parse(cell);
        if (!Double.isNaN(value)) {
            note(point, '.', cell, line);
            return value;
        }
        value = Numbers.parse(cell.replace(',', '.'));
        if (!Double.isNaN(value)) {
            note(comma, ',', cell, line);
            return value;
        }
        var grouped = GROUPED.matcher(cell);
        if (!grouped.matches()) {
            return Double.NaN;
        }
        String group = grouped.group(1);
        point.isDecimal |= group.equals(",") || ".".equals(grouped.group(2));
        comma.isDecimal |= group.equals(".") || ",".equals(grouped.group(2));
        return Numbers.parse(cell.replace(group, "").replace(',', '.'));
    }

    /** Called after the last row. Semicolons are what spreadsheets write where the comma is decimal. */
    public void reportDoubts(Path file, char separator, Problems problems) {
        if (!point.isDecimal && comma.isDecimal) {
            report(point, file, problems);
        }
        if (!comma.isDecimal && (point.isDecimal || separator != ';')) {
            report(comma, file, problems);
        }
    }

    private static void note(Evidence evidence, char mark, String cell, int line) {
        if (evidence.isDecimal || cell.indexOf(mark) < 0) {
            return;
        }
        if (!GROUPED.matcher(cell).matches()) {
            evidence.isDecimal = true;
        } else if (evidence.doubtfulCell == null) {
            evidence.doubtfulCell = cell;
            evidence.doubtfulLine = line;
        }
    }

    private static void report(Evidence evidence, Path file, Problems problems) {
        String cell = evidence.doubtfulCell;
        if (cell != null) {
            problems.error(
                    file,
                    evidence.doubtfulLine,
                    Problems.quote(cell) + " could be " + cell.replaceAll("[.,]", "") + " or a decimal; save the table"
                            + " with decimal points and without thousands separators");
        }
    }
}

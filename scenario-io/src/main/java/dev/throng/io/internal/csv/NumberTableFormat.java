package dev.throng.io.internal.csv;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import dev.throng.io.InputException;
import dev.throng.io.internal.ResourceFormat;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Reads a table of numbers, such as a group's agents. */
public final class NumberTableFormat implements ResourceFormat<dev.throng.kernel.element.Table> {
    /** Recognised in any spelling, and never mistaken for a column of remarks. */
    private static final List<String> AGENT_COLUMNS =
            List.of("x", "y", "z", "vx", "vy", "radius", "speed", "max_speed", "max_accel", "pref_vx", "pref_vy");

    private record Column(int index, String name, DoubleArrayList values) {}

    @Override
    public Class<dev.throng.kernel.element.Table> type() {
        return dev.throng.kernel.element.Table.class;
    }

    /** The name in lower case with underscores, and without its unit. */
    public static String columnName(String written) {
        String snakeCase = written.toLowerCase(Locale.ROOT)
                .replaceAll("\\h*[(\\[](m|s|m/s)[)\\]]$", "")
                .replaceAll("[\\h-]+", "_");
        return Objects.requireNonNullElse(Words.match(Header.key(written), AGENT_COLUMNS), snakeCase);
    }

    @Override
    public dev.throng.kernel.element.Table read(Path file, Problems problems) {
        Table table = Table.open(file, problems);
        if (table.names().stream().allMatch(name -> name.isEmpty() || Header.isNumber(name))) {
            throw new InputException(
                    file, table.line(), "the table needs a header row that names its columns, such as x,y");
        }
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < table.names().size(); i++) {
            if (!table.names().get(i).isEmpty()) {
                columns.add(new Column(i, columnName(table.names().get(i)), new DoubleArrayList()));
            }
        }
        int errorsBefore = problems.errorCount();
        IntArrayList lines = new IntArrayList();
        while (table.next()) {
            if (lines.isEmpty()) {
                columns.removeIf(column -> isRemarks(column, table, file, problems));
            }
            lines.add(table.line());
            for (Column column : columns) {
                column.values().add(table.number(column.index(), Double.NaN));
            }
        }
        if (problems.errorCount() > errorsBefore) {
            problems.throwIfErrors();
        }
        Map<String, double[]> values = new LinkedHashMap<>();
        columns.forEach(column -> values.put(column.name(), column.values().toArray()));
        return new dev.throng.kernel.element.Table(values, file.toString(), lines.toArray());
    }

    private static boolean isRemarks(Column column, Table firstRow, Path file, Problems problems) {
        String cell = firstRow.text(column.index());
        boolean remarks =
                !AGENT_COLUMNS.contains(column.name()) && !cell.isEmpty() && Character.isLetter(cell.charAt(0));
        if (remarks) {
            problems.warning(
                    file, firstRow.line(), "column " + Problems.quote(column.name()) + " holds text and is ignored");
        }
        return remarks;
    }
}

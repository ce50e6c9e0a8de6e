package dev.throng.kernel.element;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers in named columns, such as the agents of a CSV file. NaN stands for an empty cell. Immutable. */
public final class Table {
    private final Map<String, double[]> columns = new LinkedHashMap<>();
    private final int rows;
    private final @Nullable String file;
    private final int[] lines;

    /** A table made in code. The arrays are copied. */
    public Table(Map<String, double[]> columns) {
        this(columns, null, new int[0]);
    }

    /** A table read from a file, with the line of each row for error messages. */
    public Table(Map<String, double[]> columns, @Nullable String file, int[] lines) {
        rows = columns.isEmpty() ? 0 : columns.values().iterator().next().length;
        columns.forEach((name, values) -> {
            if (values.length != rows) {
                throw new IllegalArgumentException("the column '" + name + "' differs in length from the first");
            }
            this.columns.put(name, values.clone());
        });
        this.file = file;
        this.lines = lines.clone();
    }

    public int rows() {
        return rows;
    }

    public List<String> names() {
        return List.copyOf(columns.keySet());
    }

    /** NaN if the cell is empty or there is no such column. */
    public double get(String column, int row) {
        double[] values = columns.get(column);
        return values == null ? Double.NaN : values[row];
    }

    /** An error about one row, or about the whole table if {@code row} is -1. */
    public ScenarioException fault(int row, String reason) {
        if (file == null) {
            return new ScenarioException(null, row < 0 ? reason : "row " + (row + 1) + ": " + reason);
        }
        return new ScenarioException(new Location(file, row >= 0 && row < lines.length ? lines[row] : 0), reason);
    }
}

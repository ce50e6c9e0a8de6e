package dev.throng.io.internal.trajectory.parquet;

import blue.strategic.parquet.Hydrator;
import blue.strategic.parquet.ParquetReader;
import dev.throng.io.InputException;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.trajectory.Columns;
import dev.throng.io.internal.trajectory.FrameSource;
import dev.throng.io.internal.trajectory.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.Type;

/** Reads a flat table of plain numbers. In messages, a row's number stands for the line. */
final class ParquetTableReader implements Hydrator<Object[], Object[], Integer> {
    private final Path file;
    private final Problems problems;
    private final List<Type> fields;
    private final List<String> names;
    private int row;

    private ParquetTableReader(Path file, Problems problems) throws IOException {
        this.file = file;
        this.problems = problems;
        fields = ParquetReader.readMetadata(file.toFile())
                .getFileMetaData()
                .getSchema()
                .getFields();
        names = fields.stream().map(Type::getName).toList();
    }

    static FrameSource read(Path file, ReadOptions options, Problems problems) throws IOException {
        try {
            return new ParquetTableReader(file, problems).readRows().frames(options);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | NoClassDefFoundError e) {
            // The library has no type of its own for damage, or for a codec that needs Hadoop.
            throw new InputException(
                    file,
                    0,
                    "the Parquet file is damaged, nested, or compressed with another codec than Snappy or Zstandard");
        }
    }

    private Columns readRows() throws IOException {
        Columns columns = new Columns(file, 0, names, problems);
        try (var rows = ParquetReader.streamContent(file.toFile(), this, path -> names.indexOf(path[0]))) {
            rows.forEach(cells -> columns.addRow(++row, column -> number(cells, column)));
        }
        return columns;
    }

    private double number(Object[] cells, int column) {
        // Decimals and timestamps are stored as scaled integers.
        LogicalTypeAnnotation kind = fields.get(column).getLogicalTypeAnnotation();
        if (kind != null && !(kind instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation)) {
            throw new InputException(
                    file, 0, "column " + Problems.quote(names.get(column)) + " is a " + kind + "; cast it to DOUBLE");
        }
        if (cells[column] instanceof Number value && Double.isFinite(value.doubleValue())) {
            return value.doubleValue();
        }
        problems.error(
                file,
                row,
                "column " + Problems.quote(names.get(column)) + " needs a number, but has "
                        + Problems.quote(String.valueOf(cells[column])));
        return Double.NaN;
    }

    @Override
    public Object[] start() {
        return new Object[names.size()];
    }

    @Override
    public Object[] add(Object[] cells, Integer column, Object value) {
        cells[column] = value;
        return cells;
    }

    @Override
    public Object[] finish(Object[] cells) {
        return cells;
    }
}

package dev.throng.io.internal.trajectory.parquet;

import dev.throng.io.InputException;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.trajectory.Columns;
import dev.throng.io.internal.trajectory.FrameSource;
import dev.throng.io.internal.trajectory.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;

/** Reads the columns of a trajectory, and ignores any others. In messages, a row's number stands for the line. */
final class ParquetTableReader {
    private final Path file;
    private final Problems problems;
    private final ParquetFileReader table;
    private final MessageType schema;
    private int row;

    private ParquetTableReader(Path file, ParquetFileReader table, Problems problems) {
        this.file = file;
        this.table = table;
        this.problems = problems;
        schema = table.getFileMetaData().getSchema();
    }

    static FrameSource read(Path file, ReadOptions options, Problems problems) throws IOException {
        ParquetReadOptions settings = ParquetReadOptions.builder(new PlainParquetConfiguration())
                .withCodecFactory(new Codecs())
                .usePageChecksumVerification(true)
                .build();
        Columns columns;
        try (ParquetFileReader table = ParquetFileReader.open(new LocalInputFile(file), settings)) {
            columns = new ParquetTableReader(file, table, problems).readRows();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            // The library has no one type for damage.
            throw new InputException(file, 0, "the Parquet file is damaged");
        }
        return columns.frames(options);
    }

    private Columns readRows() throws IOException {
        checkCodecs();
        Columns columns = new Columns(
                file, 0, schema.getFields().stream().map(Type::getName).toList(), problems);
        for (PageReadStore pages = table.readNextRowGroup(); pages != null; pages = table.readNextRowGroup()) {
            ColumnReadStore store = new ColumnReadStoreImpl(
                    pages,
                    new DummyRecordConverter(schema).getRootConverter(),
                    schema,
                    table.getFileMetaData().getCreatedBy());
            ColumnReader[] readers = new ColumnReader[schema.getFieldCount()];
            for (long left = pages.getRowCount(); left > 0; left--) {
                columns.addRow(++row, column -> {
                    if (readers[column] == null) {
                        readers[column] = open(store, schema.getType(column));
                    }
                    return next(readers[column]);
                });
            }
        }
        return columns;
    }

    private void checkCodecs() {
        table.getRowGroups().stream()
                .flatMap(group -> group.getColumns().stream())
                .filter(column -> !Codecs.READABLE.contains(column.getCodec()))
                .forEach(column -> {
                    throw new InputException(
                            file,
                            0,
                            "cannot read " + column.getCodec() + " compression; use one of " + Codecs.READABLE);
                });
    }

    /** Decimals and timestamps are stored as scaled integers, which must not pass for metres and seconds. */
    private ColumnReader open(ColumnReadStore store, Type field) {
        LogicalTypeAnnotation kind = field.getLogicalTypeAnnotation();
        if (!field.isPrimitive()
                || field.isRepetition(Type.Repetition.REPEATED)
                || (kind != null && !(kind instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation))) {
            throw notPlain(field.getName());
        }
        return store.getColumnReader(schema.getColumnDescription(new String[] {field.getName()}));
    }

    private double next(ColumnReader column) {
        String name = column.getDescriptor().getPath()[0];
        double value = Double.NaN;
        if (column.getCurrentDefinitionLevel() == column.getDescriptor().getMaxDefinitionLevel()) {
            value = switch (column.getDescriptor().getPrimitiveType().getPrimitiveTypeName()) {
                case DOUBLE -> column.getDouble();
                case FLOAT -> column.getFloat();
                case INT32 -> column.getInteger();
                case INT64 -> (double) column.getLong();
                default -> throw notPlain(name);
            };
        }
        column.consume();
        if (!Double.isFinite(value)) {
            problems.error(file, row, "column " + Problems.quote(name) + " needs a number, but has none");
        }
        return value;
    }

    private InputException notPlain(String name) {
        return new InputException(
                file, 0, "column " + Problems.quote(name) + " must hold plain integers or floating-point numbers");
    }
}

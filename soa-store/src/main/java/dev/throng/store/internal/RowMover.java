package dev.throng.store.internal;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Moves rows in all columns. A column that holds one value for everybody is left alone, so a property that nobody
 * varies costs almost nothing. Reordering goes through a few spare columns instead of a second copy of the store.
 */
final class RowMover {
    private static final int SPARES = 4;
    private static final int ROWS_PER_TASK = 4096;

    private final List<StoredColumn> columns;
    private final MemorySegment[] spares = new MemorySegment[SPARES];
    private final StoredColumn[] batch = new StoredColumn[SPARES];
    private final Parallel.Task findVaried = (column, worker) -> findVaried(column);
    private final Parallel.Task gatherBatch = (task, worker) -> gatherBatch(task);
    private final Parallel.Task closeGaps = (column, worker) -> closeGaps(column);
    private boolean[] varied = new boolean[0];
    private int[] rows = new int[0];
    private int gaps;
    private int batchSize;
    private int count;

    RowMover(List<StoredColumn> columns) {
        this.columns = columns;
    }

    void replaceSpares(Supplier<MemorySegment> allocator) {
        Arrays.setAll(spares, spare -> allocator.get());
    }

    void reorder(int[] order, int rowCount, Parallel parallel) {
        rows = order;
        count = rowCount;
        if (varied.length < columns.size()) {
            varied = new boolean[columns.size()];
        }
        parallel.forEach(columns.size(), findVaried);
        for (int column = 0; column < columns.size(); column++) {
            if (varied[column]) {
                batch[batchSize++] = columns.get(column);
            }
            if (batchSize == SPARES || (batchSize > 0 && column == columns.size() - 1)) {
                parallel.forEach(Math.ceilDiv(count, ROWS_PER_TASK), gatherBatch);
                swapBatchWithSpares();
            }
        }
    }

    void closeGaps(int[] removedRows, int length, int rowCount, Parallel parallel) {
        rows = removedRows;
        gaps = length;
        count = rowCount;
        parallel.forEach(columns.size(), closeGaps);
    }

    private boolean mustMove(StoredColumn column) {
        if (column.scratch || column.uniform || count < 2) {
            return false;
        }
        column.uniform = MemorySegment.mismatch(column.memory, 0, 4L * (count - 1), column.memory, 4, 4L * count) < 0;
        return !column.uniform;
    }

    private void findVaried(int column) {
        varied[column] = mustMove(columns.get(column));
    }

    private void gatherBatch(int task) {
        int from = task * ROWS_PER_TASK;
        int to = Math.min(count, from + ROWS_PER_TASK);
        for (int i = 0; i < batchSize; i++) {
            gather(batch[i].memory, spares[i], rows, from, to);
        }
    }

    private static void gather(MemorySegment source, MemorySegment target, int[] order, int from, int to) {
        for (int row = from; row < to; row++) {
            target.set(JAVA_INT_UNALIGNED, 4L * row, source.get(JAVA_INT_UNALIGNED, 4L * order[row]));
        }
    }

    private void swapBatchWithSpares() {
        for (int i = 0; i < batchSize; i++) {
            MemorySegment sorted = spares[i];
            spares[i] = batch[i].memory;
            batch[i].replace(sorted);
        }
        batchSize = 0;
    }

    private void closeGaps(int column) {
        if (!mustMove(columns.get(column))) {
            return;
        }
        MemorySegment values = columns.get(column).memory;
        for (int gap = 0; gap < gaps; gap++) {
            int from = rows[gap] + 1;
            int to = gap + 1 < gaps ? rows[gap + 1] : count;
            MemorySegment.copy(values, 4L * from, values, 4L * (from - gap - 1), 4L * (to - from));
        }
    }
}

package dev.throng.kernel.internal;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.throng.store.internal.ColumnStore;
import dev.throng.store.internal.StoredColumn;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** The checked mode: a system runs with its undeclared columns hidden, and must leave the read-only ones unchanged. */
final class AccessCheck {
    private AccessCheck() {}

    static void run(ColumnStore store, ScheduledSystem system, Runnable work) {
        Map<StoredColumn, int[]> readOnly = new LinkedHashMap<>();
        for (StoredColumn column : store.columns()) {
            if (!system.access.touches(column)) {
                column.setHidden(true);
            } else if (!system.access.changes(column)) {
                readOnly.put(column, copy(column, store.count()));
            }
        }
        try {
            work.run();
        } catch (IllegalStateException e) {
            throw new IllegalStateException("the system '" + system.name + "' " + e.getMessage(), e);
        } finally {
            store.columns().forEach(column -> column.setHidden(false));
        }
        readOnly.forEach((column, before) -> {
            if (!Arrays.equals(before, copy(column, store.count()))) {
                throw new IllegalStateException("the system '%s' changes the column '%s' but declares only to read it"
                        .formatted(system.name, column.name()));
            }
        });
    }

    private static int[] copy(StoredColumn column, int rows) {
        return column.segment().asSlice(0, 4L * rows).toArray(JAVA_INT);
    }
}

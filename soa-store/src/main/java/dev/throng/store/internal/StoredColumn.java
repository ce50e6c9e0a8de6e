package dev.throng.store.internal;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.throng.store.Column;
import dev.throng.store.FloatColumn;
import dev.throng.store.IntColumn;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** A column's memory. The unaligned layouts only spare the compiler an alignment check. */
public abstract sealed class StoredColumn implements Column {
    final int initialBits;
    final boolean scratch;
    MemorySegment memory;
    private final String name;
    private @Nullable MemorySegment visible;

    private StoredColumn(String name, int initialBits, boolean scratch, MemorySegment memory) {
        this.name = name;
        this.initialBits = initialBits;
        this.scratch = scratch;
        this.memory = memory;
        this.visible = memory;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final MemorySegment segment() {
        MemorySegment segment = visible;
        if (segment == null) {
            throw new IllegalStateException("uses the column '" + name + "' without declaring it");
        }
        return segment;
    }

    /** Whether the values are worked out afresh in every step, and so need not follow their agents. */
    public final boolean isScratch() {
        return scratch;
    }

    /** Makes every access fail, which is how the checked mode finds undeclared ones at no cost to other runs. */
    public final void setHidden(boolean hidden) {
        visible = hidden ? null : memory;
    }

    final void replace(MemorySegment replacement) {
        memory = replacement;
        visible = replacement;
    }

    static final class Floats extends StoredColumn implements FloatColumn {
        Floats(String name, float initial, boolean scratch, MemorySegment memory) {
            super(name, Float.floatToRawIntBits(initial), scratch, memory);
        }

        @Override
        public float get(int row) {
            return segment().get(JAVA_FLOAT_UNALIGNED, 4L * row);
        }

        @Override
        public void set(int row, float value) {
            segment().set(JAVA_FLOAT_UNALIGNED, 4L * row, value);
        }
    }

    static final class Ints extends StoredColumn implements IntColumn {
        Ints(String name, int initial, boolean scratch, MemorySegment memory) {
            super(name, initial, scratch, memory);
        }

        @Override
        public int get(int row) {
            return segment().get(JAVA_INT_UNALIGNED, 4L * row);
        }

        @Override
        public void set(int row, int value) {
            segment().set(JAVA_INT_UNALIGNED, 4L * row, value);
        }
    }
}

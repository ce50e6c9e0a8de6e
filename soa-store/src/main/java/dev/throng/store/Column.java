package dev.throng.store;

import java.lang.foreign.MemorySegment;

/** One 32-bit value for every agent, by row. Rows are re-sorted between steps; only ids are stable. */
public interface Column {
    /** The name under which the column is found. */
    String name();

    /**
     * The values, in native byte order, aligned to 64 bytes and followed by at least 16 spare rows, so that a whole
     * vector may be read at any row. Ask again each time: sorting and growth replace the segment.
     */
    MemorySegment segment();
}

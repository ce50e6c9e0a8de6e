package dev.throng.io.internal.trajectory;

import dev.throng.store.Column;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Writes frames to one file. {@link #write} runs beside the simulation on another thread, so it must not read it. */
public interface TrajectoryWriter extends Closeable {
    /** Columns to copy into each frame beside position and velocity. */
    default List<Column> extraColumns() {
        return List.of();
    }

    /** The frame is reused once this returns. */
    void write(Frame frame) throws IOException;
}

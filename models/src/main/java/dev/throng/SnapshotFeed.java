package dev.throng;

import dev.throng.kernel.World;
import dev.throng.kernel.internal.Exchange;
import java.util.function.Consumer;

/** Snapshots for one reading thread. A slow reader misses some; it never holds the simulation up. */
public final class SnapshotFeed implements AutoCloseable {
    private final Exchange<Snapshot> exchange = new Exchange<>(3, Snapshot::new);
    private volatile boolean closed;

    SnapshotFeed() {}

    /**
     * Shows the reader the newest snapshot that it has not seen, and returns whether there was one. The snapshot is
     * filled again after the call, so copy what you want to keep.
     */
    public boolean poll(Consumer<Snapshot> reader) {
        Snapshot newest = exchange.take();
        if (newest == null) {
            return false;
        }
        for (Snapshot newer = exchange.take(); newer != null; newer = exchange.take()) {
            exchange.release(newest);
            newest = newer;
        }
        try {
            reader.accept(newest);
        } finally {
            exchange.release(newest);
        }
        return true;
    }

    /** Stops the copying. */
    @Override
    public void close() {
        closed = true;
    }

    void publish(World world) {
        Snapshot snapshot = closed ? null : exchange.claim();
        if (snapshot != null) {
            snapshot.copyFrom(world);
            exchange.publish(snapshot);
        }
    }
}

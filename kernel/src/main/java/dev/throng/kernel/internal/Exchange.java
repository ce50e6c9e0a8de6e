package dev.throng.kernel.internal;

import java.util.Queue;
import java.util.function.Supplier;
import org.jctools.queues.varhandle.SpscVarHandleArrayQueue;
import org.jspecify.annotations.Nullable;

/** A fixed set of buffers that go round between one writing thread and one reading thread, without locks or garbage. */
public final class Exchange<B> {
    private final Queue<B> empty;
    private final Queue<B> filled;

    public Exchange(int buffers, Supplier<B> maker) {
        empty = new SpscVarHandleArrayQueue<>(2 * buffers);
        filled = new SpscVarHandleArrayQueue<>(2 * buffers);
        for (int i = 0; i < buffers; i++) {
            empty.add(maker.get());
        }
    }

    /** For the writer: a buffer to fill, or null if the reader has them all. */
    public @Nullable B claim() {
        return empty.poll();
    }

    /** For the writer: hands a claimed buffer over. */
    public void publish(B buffer) {
        filled.add(buffer);
    }

    /** For the reader: the oldest filled buffer, or null. */
    public @Nullable B take() {
        return filled.poll();
    }

    /** For the reader: gives a taken buffer back. */
    public void release(B buffer) {
        empty.add(buffer);
    }
}

package dev.throng.kernel.internal;

import java.util.Queue;
import java.util.function.Consumer;
import org.jctools.queues.varhandle.MpscVarHandleArrayQueue;

/** Carries commands from any thread to the stepping thread, without locks. */
public final class CommandQueue<C> {
    private static final int CAPACITY = 1 << 14;

    private final Queue<C> queue = new MpscVarHandleArrayQueue<>(CAPACITY);

    /** Returns false, and takes nothing, if the queue is full. */
    public boolean offer(C command) {
        return queue.offer(command);
    }

    /** Hands over the commands that wait now. Later ones stay, so that a busy producer cannot hold up the step. */
    public void drain(Consumer<C> consumer) {
        for (int left = queue.size(); left > 0; left--) {
            C command = queue.poll();
            if (command == null) {
                return;
            }
            consumer.accept(command);
        }
    }
}

package dev.throng.kernel.internal;

import dev.throng.store.internal.Parallel;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.jspecify.annotations.Nullable;

/**
 * Shares tasks between the stepping thread and long-lived helpers in a ForkJoin pool.
 *
 * <p>Forking would allocate, so helpers stay in one loop and claim tasks from a counter. A job ends when its tasks are
 * done, not when every helper has seen it: one that is asleep or descheduled delays nobody.
 */
final class Workers implements Parallel, AutoCloseable {
    private static final long STAY_AWAKE_NS = 500_000;
    private static final int SPINS = 2_000;

    private final int threads;
    private final AtomicInteger unclaimed = new AtomicInteger();
    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final AtomicReferenceArray<@Nullable Thread> sleepers;
    private final IdleStrategy waitForHelpers = new BackoffIdleStrategy(SPINS, 2_000, 1_000, 50_000);
    private @Nullable ForkJoinPool pool;
    private volatile boolean closed;

    // Published by the write to unclaimed, and read only after a successful claim.
    private Task task = (index, worker) -> {};
    private int tasks;

    Workers(int threads) {
        this.threads = threads;
        this.sleepers = new AtomicReferenceArray<>(threads);
    }

    @Override
    public void forEach(int taskCount, Task newTask) {
        if (threads == 1 || taskCount <= 1) {
            SERIAL.forEach(taskCount, newTask);
            return;
        }
        if (pool == null) {
            startHelpers();
        }
        task = newTask;
        tasks = taskCount;
        unfinished.set(taskCount);
        unclaimed.set(taskCount);
        wakeSleepers();
        work(0);
        waitForHelpers.reset();
        while (unfinished.get() > 0) {
            waitForHelpers.idle();
        }
        rethrowFailure();
    }

    @Override
    public void close() {
        closed = true;
        wakeSleepers();
        if (pool != null) {
            pool.close();
        }
    }

    private void startHelpers() {
        ForkJoinPool started = new ForkJoinPool(threads - 1);
        for (int worker = 1; worker < threads; worker++) {
            int number = worker;
            started.execute(() -> help(number));
        }
        pool = started;
    }

    private void help(int worker) {
        IdleStrategy idle = new BackoffIdleStrategy(SPINS, Long.MAX_VALUE / 2, 1, 1);
        while (!closed) {
            work(worker);
            idle.reset();
            long idleSinceNs = System.nanoTime();
            while (unclaimed.get() == 0 && !closed) {
                if (System.nanoTime() - idleSinceNs < STAY_AWAKE_NS) {
                    idle.idle();
                } else {
                    sleep(worker);
                }
            }
        }
    }

    /** Announces itself before the last look, so that a job posted meanwhile either is seen or unparks it. */
    private void sleep(int worker) {
        sleepers.set(worker, Thread.currentThread());
        if (unclaimed.get() == 0 && !closed) {
            LockSupport.park(this);
        }
        sleepers.set(worker, null);
    }

    private void wakeSleepers() {
        for (int worker = 1; worker < threads; worker++) {
            Thread sleeper = sleepers.get(worker);
            if (sleeper != null) {
                LockSupport.unpark(sleeper);
            }
        }
    }

    private void work(int worker) {
        for (int left = unclaimed.get(); left > 0; left = unclaimed.get()) {
            if (unclaimed.compareAndSet(left, left - 1)) {
                try {
                    task.run(tasks - left, worker);
                } catch (Throwable thrown) {
                    failure.compareAndSet(null, thrown);
                }
                unfinished.decrementAndGet();
            }
        }
    }

    private void rethrowFailure() {
        switch (failure.getAndSet(null)) {
            case null -> {}
            case RuntimeException exception -> throw exception;
            case Error error -> throw error;
            case Throwable other -> throw new IllegalStateException(other);
        }
    }
}

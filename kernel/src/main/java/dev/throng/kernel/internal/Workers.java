package dev.throng.kernel.internal;

import dev.throng.store.internal.Parallel;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.jspecify.annotations.Nullable;

/**
 * Shares tasks between the stepping thread and long-lived helpers in a ForkJoin pool.
 *
 * <p>Forking would allocate, so helpers stay in one loop and claim tasks from counters. Each worker has a share of
 * consecutive tasks, the same in every job, which keeps its rows in its own cache; when it has done them it takes from
 * the far end of the others' shares. A job ends when its tasks are done, not when every helper has seen it: one that is
 * asleep or descheduled delays nobody.
 */
final class Workers implements Parallel, AutoCloseable {
    private static final long STAY_AWAKE_NS = 500_000;
    private static final int SPINS = 2_000;

    /** Two cache lines apart, since processors fetch lines in pairs. */
    private static final int SHARE_STRIDE = 16;

    private final int threads;
    private final AtomicInteger jobsPosted = new AtomicInteger();

    /** For each worker, the next task of its share in the high half and the end in the low. */
    private final AtomicLongArray shares;

    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final AtomicReferenceArray<@Nullable Thread> sleepers;
    private final IdleStrategy waitForHelpers = new BackoffIdleStrategy(SPINS, 2_000, 1_000, 50_000);
    private @Nullable ForkJoinPool pool;
    private volatile boolean closed;

    // Published by the writes to the shares, and read only after a successful claim.
    private Task task = (index, worker) -> {};

    Workers(int threads) {
        this.threads = threads;
        this.shares = new AtomicLongArray(SHARE_STRIDE * (threads + 1));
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

        unfinished.set(taskCount);
        for (int worker = 0; worker < threads; worker++) {
            long first = (long) taskCount * worker / threads;
            shares.set(shareOf(worker), first << 32 | (long) taskCount * (worker + 1) / threads);
        }
        jobsPosted.incrementAndGet();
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
            int seen = jobsPosted.get();
            work(worker);
            idle.reset();
            long idleSinceNs = System.nanoTime();
            while (jobsPosted.get() == seen && !closed) {
                if (System.nanoTime() - idleSinceNs < STAY_AWAKE_NS) {
                    idle.idle();
                } else {
                    sleep(worker, seen);
                }
            }
        }
    }

    /** Announces itself before the last look, so that a job posted meanwhile either is seen or unparks it. */
    private void sleep(int worker, int seen) {
        sleepers.set(worker, Thread.currentThread());
        if (jobsPosted.get() == seen && !closed) {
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
        int done = 0;
        for (int i = 0; i < threads; i++) {
            int share = shareOf((worker + i) % threads);
            for (int index = claim(share, i == 0); index >= 0; index = claim(share, i == 0)) {
                try {
                    task.run(index, worker);
                } catch (Throwable thrown) {
                    failure.compareAndSet(null, thrown);
                }
                done++;
            }
        }
        unfinished.addAndGet(-done);
    }

    /** Returns a task, or -1 if the share has none left. */
    private int claim(int share, boolean fromFront) {
        while (true) {
            long range = shares.get(share);
            int next = (int) (range >>> 32);
            int end = (int) range;
            if (next == end) {
                return -1;
            }
            if (shares.compareAndSet(share, range, fromFront ? range + (1L << 32) : range - 1)) {
                return fromFront ? next : end - 1;
            }
        }
    }

    private static int shareOf(int worker) {
        return SHARE_STRIDE * (worker + 1);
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

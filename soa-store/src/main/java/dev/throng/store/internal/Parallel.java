package dev.throng.store.internal;

/** Runs numbered tasks, perhaps on several threads, and returns when all are done. */
public interface Parallel {
    /** Runs everything on the caller's thread. */
    Parallel SERIAL = (tasks, task) -> {
        for (int index = 0; index < tasks; index++) {
            task.run(index, 0);
        }
    };

    void forEach(int tasks, Task task);

    /** Keep these in fields: a capturing lambda made at the call would be allocated in every step. */
    @FunctionalInterface
    interface Task {
        void run(int index, int worker);
    }
}

package dev.throng.kernel;

/** Work on a run of rows. Several threads call it at once, each with rows of its own. */
@FunctionalInterface
public interface ChunkSystem {
    /** The most rows in one call. */
    int MAX_ROWS = 1024;

    /**
     * Works on rows {@code from} to {@code to - 1}. {@code from} is a multiple of 16, and so is {@code to} except
     * after the last agent, where spare rows with meaningless values follow: vector loops need no tail.
     *
     * @param worker below {@link World#workers()}; picks scratch memory, and must never affect the result
     */
    void run(int from, int to, int worker);
}

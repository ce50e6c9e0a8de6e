package dev.throng.kernel.internal;

import java.util.concurrent.ConcurrentMap;

/**
 * What an engine is made with.
 *
 * @param checked whether undeclared access to columns is looked for, slowly and on one thread
 * @param shared immutable values that simulations of one scenario share
 */
public record EngineSettings(
        double timeStep,
        long seed,
        int threads,
        boolean vectorized,
        boolean checked,
        ConcurrentMap<Object, Object> shared) {}

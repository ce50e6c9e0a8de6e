package dev.throng.models.behaviour;

import java.util.function.BooleanSupplier;

/** Says when an event happens. Immutable. */
@FunctionalInterface
public interface Trigger {
    /** The result is asked once in each step, on the stepping thread, before agents change state. */
    BooleanSupplier bind(Context context);
}

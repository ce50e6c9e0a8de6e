package dev.throng.models.behaviour;

/** What an event does. Immutable. */
@FunctionalInterface
public interface Effect {
    /** The result is run on the stepping thread each time that the event happens, and may touch any row. */
    Runnable bind(Context context);
}

package dev.throng.models.behaviour;

/** Something done to an agent when it enters a state, and perhaps undone when it leaves. Immutable. */
@FunctionalInterface
public interface Action {
    /** Called when all features are installed, so their columns exist. It may add columns and systems. */
    Handler bind(Context context);

    /** The action in one simulation. It is called on the stepping thread, for agents in the order of their ids. */
    @FunctionalInterface
    interface Handler {
        void enter(int row);

        /** A state's actions are left in reverse order. An event's are never left. */
        default void leave(int row) {}
    }
}

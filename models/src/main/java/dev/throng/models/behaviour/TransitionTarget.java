package dev.throng.models.behaviour;

/** Chooses the state to which a transition leads. Immutable. */
@FunctionalInterface
public interface TransitionTarget {
    Chooser bind(Context context);

    /** The target in one simulation. It is called on the stepping thread. */
    @FunctionalInterface
    interface Chooser {
        /** Returns a {@linkplain Context#state state's number}, or -1 to pass the transition over. */
        int next(int row);
    }
}

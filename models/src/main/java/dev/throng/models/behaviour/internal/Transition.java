package dev.throng.models.behaviour.internal;

import dev.throng.models.behaviour.Condition;
import dev.throng.models.behaviour.TransitionTarget;
import org.jspecify.annotations.Nullable;

/** One way out of one state in one simulation. */
final class Transition {
    final @Nullable String name;
    final Condition.Test test;
    final TransitionTarget.Chooser target;
    boolean enabled;

    Transition(@Nullable String name, Condition.Test test, TransitionTarget.Chooser target, boolean enabled) {
        this.name = name;
        this.test = test;
        this.target = target;
        this.enabled = enabled;
    }
}

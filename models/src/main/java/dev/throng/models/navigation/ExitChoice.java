package dev.throng.models.navigation;

import dev.throng.Goal;
import java.util.Locale;

/** Ways to choose among a scenario's open exits. People choose again whenever an exit or an obstacle changes. */
public enum ExitChoice {
    /** The nearest on foot, with stairs counted by the time they take. */
    NEAREST,
    /** The one reached soonest, given the queues on the way; reconsidered every few seconds. */
    QUICKEST,
    /** Any that can be reached, each as likely as the next. */
    RANDOM;

    /** The goal that stands for this choice. */
    public Goal goal() {
        return Goal.named(name().toLowerCase(Locale.ROOT));
    }
}

package dev.throng.studies.internal.results;

import dev.throng.io.internal.run.Ending;
import dev.throng.io.internal.run.RunSummary;

/** Whether everybody finished within the scenario's limit. */
public enum LimitCheck {
    NO_LIMIT,
    HELD,
    MISSED,
    /** The run was cut short before the limit, with people still on their way. */
    UNDECIDED;

    /** The limit is NaN if there is none. */
    public static LimitCheck of(RunSummary summary, double limit) {
        if (Double.isNaN(limit) || (summary.agents() == 0 && summary.ending() == Ending.FINISHED)) {
            return NO_LIMIT;
        }
        return switch (summary.ending()) {
            case FINISHED -> summary.simulatedSeconds() <= limit ? HELD : MISSED;
            case STOPPED, STALLED -> MISSED;
            case LIMIT, INTERRUPTED -> summary.simulatedSeconds() >= limit ? MISSED : UNDECIDED;
        };
    }
}

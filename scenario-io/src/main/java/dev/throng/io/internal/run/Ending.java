package dev.throng.io.internal.run;

import java.util.Locale;

/** Why a run ended. */
public enum Ending {
    /** Everyone is done. */
    FINISHED,
    /** An element of the scenario ended the run before everyone was done. */
    STOPPED,
    /** The given number of steps or seconds was reached. */
    LIMIT,
    /** There was no limit, and nobody was getting anywhere. */
    STALLED,
    INTERRUPTED;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}

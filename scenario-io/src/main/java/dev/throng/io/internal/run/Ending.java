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
    /** Nobody was getting anywhere, or those who remained had no way out. */
    STALLED,
    INTERRUPTED;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package dev.throng.studies.internal.page;

import java.util.Locale;

/** How a finding should strike the reader. */
public enum Tone {
    GOOD,
    BAD,
    NEUTRAL;

    String style() {
        return name().toLowerCase(Locale.ROOT);
    }
}

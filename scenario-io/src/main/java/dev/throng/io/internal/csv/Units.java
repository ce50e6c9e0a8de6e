package dev.throng.io.internal.csv;

import java.util.Locale;
import java.util.Set;

/** Recognises the cells of a row of units, which engineers put below the header. */
final class Units {
    private static final Set<String> OURS =
            Set.of("", "-", "m", "s", "m/s", "m/s2", "m/s^2", "m/s\u00B2", "hh:mm", "hh:mm:ss");
    private static final Set<String> OTHERS =
            Set.of("mm", "cm", "km", "in", "ft", "ms", "min", "km/h", "mph", "ft/s", "cm/s");

    private Units() {}

    /** An empty cell counts too. */
    static boolean isUnit(String cell) {
        return isOurs(cell) || OTHERS.contains(bare(cell));
    }

    static boolean isOurs(String cell) {
        return OURS.contains(bare(cell));
    }

    private static String bare(String cell) {
        return cell.replaceAll("[()\\[\\]\\h]", "").toLowerCase(Locale.ROOT);
    }
}

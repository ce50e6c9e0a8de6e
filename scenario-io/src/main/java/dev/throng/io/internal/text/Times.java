package dev.throng.io.internal.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times of day and durations as seconds. */
public final class Times {
    /** For messages about text that {@link #parse} refuses. */
    public static final String EXAMPLES = "write seconds, or a time such as 08:15, 08:15:30, 8:15 pm or 5 min";

    private static final Pattern CLOCK =
            Pattern.compile("(\\d{1,3})(?:[:h]([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?)? ?(?:([ap])\\.? ?m\\.?|uhr)?");
    private static final Pattern DURATION =
            Pattern.compile("(\\d+(?:[.,]\\d+)?) ?(?:(s|secs?|seconds?)|(mins?|minutes?)|h|hrs?|hours?)");

    private Times() {}

    /**
     * Seconds, or NaN. A bare number is seconds. {@code 8:15} is hours and minutes, as in a timetable, and hours may
     * pass 24.
     */
    public static double parse(String text) {
        double seconds = Numbers.parse(text);
        if (!Double.isNaN(seconds)) {
            return seconds;
        }
        String cleaned = Words.strip(text).toLowerCase(Locale.ROOT).replaceAll("\\h+", " ");
        Matcher duration = DURATION.matcher(cleaned);
        if (duration.matches()) {
            int unit = duration.group(2) != null ? 1 : duration.group(3) != null ? 60 : 3600;
            return decimal(duration.group(1)) * unit;
        }
        Matcher clock = CLOCK.matcher(cleaned);
        if (!clock.matches()) {
            return Double.NaN;
        }
        int hours = Integer.parseInt(clock.group(1));
        if (clock.group(4) != null) {
            if (hours > 12) {
                return Double.NaN;
            }
            hours = hours % 12 + (clock.group(4).equals("p") ? 12 : 0);
        }
        int minutes = clock.group(2) == null ? 0 : Integer.parseInt(clock.group(2));
        return hours * 3600 + minutes * 60 + (clock.group(3) == null ? 0 : decimal(clock.group(3)));
    }

    private static double decimal(String digits) {
        return Numbers.parse(digits.replace(',', '.'));
    }
}

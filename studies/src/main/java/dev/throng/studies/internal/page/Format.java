package dev.throng.studies.internal.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for people to read. What is not a number becomes a dash. */
public final class Format {
    private static final String NONE = "–";

    private Format() {}

    /** With commas between thousands. */
    public static String number(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        return String.format(Locale.ROOT, "%,." + decimals + "f", rounded(value, decimals));
    }

    /** With no separators and no trailing zeros. */
    public static String plain(double value, int mostDecimals) {
        return Double.isFinite(value)
                ? rounded(value, mostDecimals).stripTrailingZeros().toPlainString()
                : NONE;
    }

    /** Such as "8.5 s", "7 min 12 s" or "2 h 5 min". */
    public static String duration(double seconds) {
        if (!Double.isFinite(seconds)) {
            return NONE;
        }
        if (seconds < 99.95) {
            return plain(seconds, 1) + " s";
        }
        long whole = Math.round(seconds);
        if (whole < 3600) {
            return whole / 60 + " min" + (whole % 60 == 0 ? "" : " " + whole % 60 + " s");
        }
        long minutes = Math.round(seconds / 60);
        return minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
    }

    /** A share from 0 to 1. It never rounds to none or all. */
    public static String percent(double share) {
        if (!Double.isFinite(share)) {
            return NONE;
        }
        return share > 0 && share < 0.005 ? "<1%" : share < 1 && share >= 0.995 ? ">99%" : number(100 * share, 0) + "%";
    }

    public static String people(long count) {
        return number((double) count, 0) + (count == 1 ? " person" : " people");
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }
}

package dev.throng.io.internal.text;

import java.util.regex.Pattern;

/** Reads decimal numbers. Unlike {@link Double#parseDouble} it refuses {@code 1f}, {@code 0x1p3} and infinities. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Numbers() {}

    /** The finite number that the text spells with a decimal point, or NaN. */
    public static double parse(String text) {
        double plain = parsePlain(text);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String cleaned = Words.strip(text).replace('\u2212', '-');
        double value = DECIMAL.matcher(cleaned).matches() ? Double.parseDouble(cleaned) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Up to 15 digits and their power of ten are both exact doubles, so one division rounds correctly. */
    private static double parsePlain(String text) {
        boolean negative = text.startsWith("-");
        long mantissa = 0;
        int digits = 0;
        int digitsBeforePoint = -1;
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && digits < EXACT_DIGITS) {
                mantissa = mantissa * 10 + (c - '0');
                digits++;
            } else if (c == '.' && digitsBeforePoint < 0) {
                digitsBeforePoint = digits;
            } else {
                return Double.NaN;
            }
        }
        if (digits == 0) {
            return Double.NaN;
        }
        double value = mantissa / POWERS_OF_TEN[digitsBeforePoint < 0 ? 0 : digits - digitsBeforePoint];
        return negative ? -value : value;
    }
}

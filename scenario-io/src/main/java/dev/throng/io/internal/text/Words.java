package dev.throng.io.internal.text;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Compares names as people type them. */
public final class Words {
    private static final int MAX_LISTED = 24;

    private Words() {}

    /** Like {@link String#strip}, and also takes off the no-break and zero-width spaces that pasting leaves. */
    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** What is left of a name without letter case, spaces, hyphens and underscores. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c != '_' && c != '-' && !isSpace(c)) {
                folded.append(c);
            }
        }
        return folded.toString().toLowerCase(Locale.ROOT);
    }

    /** The known name that is the given one, exactly or else after {@link #fold}. */
    public static @Nullable String match(String name, Collection<String> known) {
        if (known.contains(name)) {
            return name;
        }
        String folded = fold(name);
        return known.stream()
                .filter(each -> fold(each).equals(folded))
                .findFirst()
                .orElse(null);
    }

    /** The end of a message about an unknown name: {@code "; did you mean 'speed'?"}, or else the choices. */
    public static String suggest(String name, Collection<String> known) {
        String nearest = nearest(name, known);
        if (nearest != null) {
            return "; did you mean '" + nearest + "'?";
        }
        if (known.isEmpty()) {
            return "";
        }
        String listed = String.join(", ", known.stream().limit(MAX_LISTED).toList());
        return "; choose from " + listed + (known.size() > MAX_LISTED ? ", ..." : "");
    }

    /** The known name that a slip of the hand or a shortening most likely stands for. */
    public static @Nullable String nearest(String name, Collection<String> known) {
        String typed = fold(name);
        int allowed = Math.max(1, typed.length() / 3);
        String nearest = null;
        int least = allowed + 1;
        for (String candidate : known) {
            String folded = fold(candidate);
            int distance = Math.abs(typed.length() - folded.length()) > allowed ? allowed + 1 : edits(typed, folded);
            if (Math.min(typed.length(), folded.length()) >= 4 && (folded.contains(typed) || typed.contains(folded))) {
                distance = Math.min(distance, allowed);
            }
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        return nearest;
    }

    /** Insertions, deletions, changes and swaps of adjacent letters that turn one text into the other. */
    private static int edits(String a, String b) {
        int[][] cost = new int[3][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int[] row = cost[i % 3];
            int[] above = cost[(i + 2) % 3];
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(above[j - 1] + change, Math.min(above[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], cost[(i + 1) % 3][j - 2] + 1);
                }
            }
        }
        return cost[a.length() % 3][b.length()];
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
    }
}

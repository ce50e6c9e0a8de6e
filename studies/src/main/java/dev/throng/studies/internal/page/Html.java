package dev.throng.studies.internal.page;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;

/** Markup that is safe to put into a page. */
public final class Html {
    public static final Html EMPTY = new Html("");

    private static final String SLOT = "{}";

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /**
     * Fills each {@code {}} of a template, which must never come from a user. A value is escaped unless it is markup
     * or a list of it, and a number is given to two decimals.
     */
    public static Html of(String template, Object... values) {
        StringBuilder filled = new StringBuilder();
        int from = 0;
        for (Object value : values) {
            int slot = template.indexOf(SLOT, from);
            append(filled.append(template, from, slot), value);
            from = slot + SLOT.length();
        }
        return new Html(filled.append(template, from, template.length()).toString());
    }

    public static Html badge(Tone tone, String text) {
        return of("<span class=\"badge {}\">{}</span>", tone.style(), text);
    }

    /** A link within the page, or to a file beside it. */
    public static Html link(String target, String text) {
        String safe = target.startsWith("#")
                ? target
                : "./" + URLEncoder.encode(target, StandardCharsets.UTF_8).replace("+", "%20");
        return of("<a href=\"{}\">{}</a>", safe, text);
    }

    public static Html code(String text) {
        return of("<code>{}</code>", text);
    }

    /** A colour, given as 0xRRGGBB, as CSS writes it. */
    public static String colour(int rgb) {
        return "#%06x".formatted(rgb & 0xFFFFFF);
    }

    @Override
    public String toString() {
        return markup;
    }

    private static void append(StringBuilder into, Object value) {
        switch (value) {
            case Html html -> into.append(html.markup);
            case Collection<?> items -> items.forEach(item -> append(into, item));
            case Number number -> into.append(Format.plain(number.doubleValue(), 2));
            default -> value.toString().chars().forEach(c -> appendEscaped(into, (char) c));
        }
    }

    private static void appendEscaped(StringBuilder into, char c) {
        switch (c) {
            case '&' -> into.append("&amp;");
            case '<' -> into.append("&lt;");
            case '>' -> into.append("&gt;");
            case '"' -> into.append("&quot;");
            case '\'' -> into.append("&#39;");
            default -> into.append(c < ' ' && c != '\n' && c != '\t' ? '\uFFFD' : c);
        }
    }
}

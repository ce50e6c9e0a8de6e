package dev.throng.studies.internal.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** One HTML file that needs nothing else and runs no script. Parts appear in the order in which they are added. */
public final class Page {
    private static final String SKELETON = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <title>{}</title>
            <style>
            {}</style>
            </head>
            <body>
            <header><h1>{}</h1><p>{}</p><nav>{}</nav></header>
            <main>
            {}</main>
            </body>
            </html>
            """;

    private final String title;
    private final String subtitle;
    private final List<Html> contents = new ArrayList<>();
    private final List<Html> parts = new ArrayList<>();

    public Page(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    /** The link target of a section or subsection with this heading, such as {@code #door-flow}. */
    public static String anchor(String heading) {
        return "#" + heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
    }

    public Page verdict(Tone tone, String headline, String detail) {
        return add(Html.of(
                "<div class=\"verdict {}\"><p class=\"headline\">{}</p><p>{}</p></div>\n",
                tone.style(),
                headline,
                detail));
    }

    public Page tiles(List<Tile> tiles) {
        String tile = "<div class=\"tile\"><span>{}</span><strong>{}</strong><small>{}</small></div>";
        return add(Html.of(
                "<div class=\"tiles\">{}</div>\n",
                tiles.stream()
                        .map(each -> Html.of(tile, each.label(), each.value(), each.note()))
                        .toList()));
    }

    /** Sections are listed under the title. */
    public Page section(String heading) {
        contents.add(Html.link(anchor(heading), heading));
        return add(Html.of("<h2 id=\"{}\">{}</h2>\n", anchor(heading).substring(1), heading));
    }

    public Page subsection(String heading) {
        return add(Html.of("<h3 id=\"{}\">{}</h3>\n", anchor(heading).substring(1), heading));
    }

    public Page paragraph(String text) {
        return add(Html.of("<p>{}</p>\n", text));
    }

    /** Small print. */
    public Page note(String text) {
        return add(Html.of("<p class=\"note\">{}</p>\n", text));
    }

    /** Items are text or {@link Html}. */
    public Page list(List<?> items) {
        return add(Html.of(
                "<ul>{}</ul>\n",
                items.stream().map(item -> Html.of("<li>{}</li>", item)).toList()));
    }

    public Page code(String text) {
        return add(Html.of("<pre>{}</pre>\n", text));
    }

    /** Figures side by side, as far as the window allows. */
    public Page grid(List<Html> figures) {
        return add(Html.of("<div class=\"grid\">\n{}</div>\n", figures));
    }

    /** Something that the reader has to open. */
    public Page folded(String summary, Html content) {
        return add(Html.of("<details><summary>{}</summary>{}</details>\n", summary, content));
    }

    public Page add(Html part) {
        parts.add(part);
        return this;
    }

    public String html() {
        return Html.of(SKELETON, title, styles(), title, subtitle, contents, parts)
                .toString();
    }

    public void write(Path file) throws IOException {
        // Not writeString, which refuses half a surrogate pair in a user's text.
        Files.write(file, html().getBytes(StandardCharsets.UTF_8));
    }

    private static Html styles() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
            return Html.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

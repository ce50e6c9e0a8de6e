package dev.throng.studies.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A table with a row of headings. Columns of figures are set flush right. */
public final class DataTable {
    private final List<String> headings;
    private final List<List<Object>> rows = new ArrayList<>();

    /** With no headings, it is a list of names and values. */
    public DataTable(String... headings) {
        this.headings = List.of(headings);
    }

    /** A cell is text, a number or {@link Html}. Whole-number types show no decimals, and others two. */
    public DataTable row(Object... cells) {
        rows.add(Arrays.stream(cells).map(DataTable::shown).toList());
        return this;
    }

    public Html html() {
        List<String> styles = IntStream.range(
                        0, rows.stream().mapToInt(List::size).reduce(headings.size(), Math::max))
                .mapToObj(column -> holdsFigures(column) ? "figure" : "words")
                .toList();
        return Html.of(
                "<div class=\"scroll\"><table class=\"{}\"><thead>{}</thead><tbody>\n{}</tbody></table></div>\n",
                headings.isEmpty() ? "facts" : "data",
                headings.isEmpty() ? Html.EMPTY : line("<th class=\"{}\">{}</th>", headings, styles),
                rows.stream()
                        .map(row -> line("<td class=\"{}\">{}</td>", row, styles))
                        .toList());
    }

    private boolean holdsFigures(int column) {
        return column > 0
                && !headings.isEmpty()
                && rows.stream()
                        .filter(row -> column < row.size())
                        .allMatch(row ->
                                row.get(column) instanceof String text && text.matches("([<>+±−-]?\\d.{0,16}|–)?"));
    }

    private static Html line(String cell, List<?> values, List<String> styles) {
        return Html.of(
                "<tr>{}</tr>\n",
                IntStream.range(0, values.size())
                        .mapToObj(i -> Html.of(cell, styles.get(i), values.get(i)))
                        .toList());
    }

    private static Object shown(Object cell) {
        return cell instanceof Number number
                ? Format.number(number.doubleValue(), cell instanceof Integer || cell instanceof Long ? 0 : 2)
                : cell;
    }
}

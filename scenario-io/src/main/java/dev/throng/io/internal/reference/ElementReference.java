package dev.throng.io.internal.reference;

import dev.throng.Scenario;
import dev.throng.io.internal.text.Words;
import dev.throng.kernel.Feature;
import dev.throng.kernel.element.ElementCatalog;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Describes every element, for the terminal and for the manual. */
public final class ElementReference {
    private static final String INTRODUCTION = """
            # Elements

            Every key that a [scenario](scenarios.md) can hold. `./throng describe NAME` shows one entry in the terminal.
            Lengths are in metres and times in seconds unless an entry says otherwise. A dotted name is a key inside a block.

            <!-- Made from the declarations in the code by: ./throng describe --markdown > docs/elements.md -->
            """;

    private final Map<String, List<ElementType<?>>> byKind = new LinkedHashMap<>();

    private record Row(String name, Parameter<?> parameter) {}

    public ElementReference(ElementCatalog catalog) {
        byKind.put("scenario", new ArrayList<>(List.of(Scenario.TYPE)));
        catalog.all().stream()
                .filter(type -> type.kind() != Scenario.class)
                .sorted(Comparator.<ElementType<?>, Boolean>comparing(type -> type.kind() != Feature.class)
                        .thenComparing(type -> heading(type.kind()))
                        .thenComparing(ElementType::name))
                .forEach(type -> byKind.computeIfAbsent(heading(type.kind()), kind -> new ArrayList<>())
                        .add(type));
    }

    /** Every element on a line of its own. */
    public String overview() {
        StringBuilder text = new StringBuilder();
        byKind.forEach((kind, types) -> {
            text.append(capitalized(kind)).append('\n');
            types.forEach(type -> text.append("  %-24s %s\n".formatted(type.name(), type.summary())));
            text.append('\n');
        });
        return text.toString();
    }

    /** The parameters of every element, kind of element or block with this name; empty if there is none. */
    public String details(String name) {
        StringBuilder text = new StringBuilder();
        byKind.forEach((kind, types) -> {
            for (ElementType<?> type : types) {
                if (Words.match(name, List.of(type.name(), kind)) != null) {
                    appendDetails(text, type, kind);
                }
            }
        });
        for (Parameter<?> parameter : Scenario.TYPE.parameters()) {
            ElementType<?> block = Wording.nested(parameter.type());
            if (block != null && Words.match(name, List.of(parameter.name(), block.name())) != null) {
                appendDetails(text, block, "under " + parameter.name());
            } else if (Words.match(name, List.of(parameter.name())) != null) {
                appendRow(text, new Row(parameter.name(), parameter));
            }
        }
        return text.toString();
    }

    /** What {@link #details} knows. */
    public List<String> names() {
        List<String> names = new ArrayList<>(byKind.keySet());
        Scenario.TYPE.parameters().forEach(parameter -> names.add(parameter.name()));
        byKind.values().forEach(types -> types.forEach(type -> names.add(type.name())));
        return names.stream().distinct().toList();
    }

    /** The manual's page. */
    public String markdown() {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        byKind.forEach((kind, types) -> {
            page.append("\n## ").append(capitalized(kind)).append('\n');
            for (ElementType<?> type : types) {
                page.append("\n### `%s`\n\n%s%s\n".formatted(type.name(), escaped(type.summary()), extras(type)));
                if (isJustAValue(type)) {
                    page.append("\nValue: ")
                            .append(Wording.type(type.parameters().getFirst()))
                            .append(".\n");
                    continue;
                }
                if (!type.parameters().isEmpty()) {
                    page.append("\n| key | value | default | meaning |\n|---|---|---|---|\n");
                }
                for (Row row : rows(type, "")) {
                    Parameter<?> key = row.parameter();
                    page.append("| `%s` | %s | %s | %s |\n"
                            .formatted(
                                    row.name(),
                                    Wording.type(key),
                                    escaped(Wording.fallback(key)),
                                    escaped(meaning(key))));
                }
            }
        });
        return page.toString();
    }

    /** A table for such an element would only repeat its name and summary. */
    private static boolean isJustAValue(ElementType<?> type) {
        return rows(type, "").size() == 1
                && type.parameters().getFirst().required()
                && type.parameters().getFirst().summary().equals(type.summary());
    }

    private void appendDetails(StringBuilder text, ElementType<?> type, String kind) {
        text.append("%s (%s)\n  %s%s\n\n".formatted(type.name(), kind, type.summary(), extras(type)));
        rows(type, "").forEach(row -> appendRow(text, row));
        Class<?> extraKind = type.extraKind();
        if (extraKind != null) {
            byKind.getOrDefault(heading(extraKind), List.of())
                    .forEach(extra -> text.append(
                            "  %s: %s\n      %s\n".formatted(extra.name(), heading(extraKind), extra.summary())));
        }
        text.append('\n');
    }

    private static void appendRow(StringBuilder text, Row row) {
        String fallback = Wording.fallback(row.parameter());
        boolean hasDefault = !fallback.equals("required") && !fallback.equals("optional");
        text.append("  %s: %s; %s%s\n      %s\n"
                .formatted(
                        row.name(),
                        Wording.type(row.parameter()),
                        hasDefault ? "default " : "",
                        fallback,
                        meaning(row.parameter())));
    }

    private static List<Row> rows(ElementType<?> type, String prefix) {
        List<Row> rows = new ArrayList<>();
        for (Parameter<?> parameter : type.parameters()) {
            rows.add(new Row(prefix + parameter.name(), parameter));
            ElementType<?> block = Wording.nested(parameter.type());
            if (block != null) {
                rows.addAll(rows(block, prefix + parameter.name() + "."));
            }
        }
        return rows;
    }

    private static String meaning(Parameter<?> parameter) {
        ElementType<?> block = Wording.nested(parameter.type());
        return parameter.summary() + (block == null ? "" : extras(block));
    }

    private static String extras(ElementType<?> type) {
        Class<?> kind = type.extraKind();
        return kind == null ? "" : " It also takes the name of any " + heading(kind) + " as a key.";
    }

    private static String heading(Class<?> kind) {
        return kind == Feature.class ? "section" : Wording.kind(kind);
    }

    private static String capitalized(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private static String escaped(String text) {
        return text.replace("|", "\\|").replace("<", "&lt;").replace('\n', ' ');
    }
}

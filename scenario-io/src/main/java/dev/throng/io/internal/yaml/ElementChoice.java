package dev.throng.io.internal.yaml;

import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.Words;
import dev.throng.io.internal.yaml.Node.Entry;
import dev.throng.io.internal.yaml.Node.Mapping;
import dev.throng.io.internal.yaml.Node.Scalar;
import dev.throng.kernel.element.ElementType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which element of a kind a node chooses, and what is left for its parameters. The forms are {@code orca},
 * {@code {name: orca, horizon: 3}}, {@code {orca: {horizon: 3}}} and {@code {timer: 5, other: value}}.
 */
record ElementChoice(ElementType<?> type, Node arguments) {
    private static final String NAME = "name";

    static @Nullable ElementChoice find(List<? extends ElementType<?>> types, Node node) {
        Mapping mapping = Mapping.around(node);
        for (String key : List.of(NAME, Mapping.BARE)) {
            ElementType<?> type = mapping.get(key) instanceof Scalar name ? named(types, name.text()) : null;
            if (type != null) {
                return new ElementChoice(type, mapping.without(key).without(Mapping.BARE));
            }
        }
        for (Entry entry : mapping.entries()) {
            ElementType<?> type = named(types, entry.key());
            if (type != null) {
                return new ElementChoice(type, joined(entry.value(), mapping.without(entry.key())));
            }
        }
        return null;
    }

    /** As {@link #find}, with an error that says what would have worked. */
    static ElementChoice of(List<? extends ElementType<?>> types, Node node, String subject) {
        ElementChoice choice = find(types, node);
        if (choice != null) {
            return choice;
        }
        List<String> names = names(types);
        Mapping mapping = Mapping.around(node);
        Node name = mapping.get(NAME) != null ? mapping.get(NAME) : mapping.get(Mapping.BARE);
        String written = name instanceof Scalar scalar
                ? scalar.text()
                : mapping.keys().stream()
                        .filter(key -> Words.nearest(key, names) != null)
                        .findFirst()
                        .orElse(null);
        if (written == null) {
            throw node.fault("'" + subject + "' needs a 'name'" + Words.suggest("", names));
        }
        throw (name == null ? node : name)
                .fault("'" + subject + "' cannot be " + Problems.quote(written) + Words.suggest(written, names));
    }

    static @Nullable ElementType<?> named(List<? extends ElementType<?>> types, String written) {
        return types.stream()
                .filter(type -> Mapping.sameKey(type.name(), written))
                .findFirst()
                .orElse(null);
    }

    static List<String> names(List<? extends ElementType<?>> types) {
        return types.stream().map(ElementType::name).sorted().toList();
    }

    private static Node joined(Node own, Mapping beside) {
        if (beside.entries().isEmpty()) {
            return own;
        }
        boolean bare = own instanceof Mapping mapping && PlainValues.isDistribution(mapping);
        Mapping joined = bare
                ? new Mapping(List.of(new Entry(Mapping.BARE, own, own.location())), own.location())
                : Mapping.around(own);
        for (Entry entry : beside.entries()) {
            joined = joined.with(entry);
        }
        return joined;
    }
}

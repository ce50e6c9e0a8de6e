package dev.throng.io.internal.yaml;

import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.Words;
import dev.throng.kernel.element.Location;
import dev.throng.kernel.element.ScenarioException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a document and where it was written. Scalars stay text until a declaration says what they are. */
public sealed interface Node {
    Location location();

    default ScenarioException fault(String reason) {
        return new ScenarioException(location(), reason);
    }

    /** For messages. */
    default String shown() {
        return switch (this) {
            case Empty _ -> "nothing";
            case Scalar scalar -> Problems.quote(scalar.text());
            case Sequence list -> "a list of " + list.items().size();
            case Mapping _ -> "a block of keys";
        };
    }

    /** No value. It is {@code blank} where nothing was written, not even {@code null}, which may be an oversight. */
    record Empty(Location location, boolean blank) implements Node {
        public Empty(Location location) {
            this(location, false);
        }
    }

    record Scalar(String text, Location location) implements Node {
        /** Text in which a dollar sign refers to no parameter. */
        public static Scalar literal(String text, Location location) {
            return new Scalar(text.replace("$", "$$"), location);
        }
    }

    record Sequence(List<Node> items, Location location) implements Node {}

    record Entry(String key, Node value, Location location) {}

    record Mapping(List<Entry> entries, Location location) implements Node {
        /** The key of a value that stood alone before more keys were set beside it. No file can spell it. */
        static final String BARE = "\0";

        /** Any node as a mapping. */
        public static Mapping around(Node node) {
            return switch (node) {
                case Mapping mapping -> mapping;
                case Empty empty -> new Mapping(List.of(), empty.location());
                default -> new Mapping(List.of(new Entry(BARE, node, node.location())), node.location());
            };
        }

        static boolean sameKey(String a, String b) {
            return a.equals(BARE) || b.equals(BARE)
                    ? a.equals(b)
                    : Words.fold(a).equals(Words.fold(b));
        }

        public @Nullable Node get(String key) {
            return entries.stream()
                    .filter(entry -> sameKey(entry.key(), key))
                    .map(Entry::value)
                    .findFirst()
                    .orElse(null);
        }

        public List<String> keys() {
            return entries.stream().map(Entry::key).toList();
        }

        public Mapping without(String key) {
            return new Mapping(
                    entries.stream().filter(entry -> !sameKey(entry.key(), key)).toList(), location);
        }

        /** With the entry in the place of its namesake, or else at the end. */
        public Mapping with(Entry entry) {
            List<Entry> changed = new ArrayList<>(entries);
            changed.replaceAll(old -> sameKey(old.key(), entry.key()) ? entry : old);
            if (get(entry.key()) == null) {
                changed.add(entry);
            }
            return new Mapping(changed, location);
        }
    }
}

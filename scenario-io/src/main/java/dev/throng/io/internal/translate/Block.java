package dev.throng.io.internal.translate;

import dev.throng.io.internal.yaml.Node;
import dev.throng.kernel.element.Location;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A block of keys under construction. Values are numbers, flags, text, nodes, other blocks, or lists of these. */
public final class Block {
    private final Location location;
    private final Map<String, Node> values = new LinkedHashMap<>();
    private final Map<String, List<Node>> lists = new LinkedHashMap<>();

    /** Errors about its values name this place, unless a value brings its own. */
    public Block(Location location) {
        this.location = location;
    }

    /** Sets a key to the value as it is now. */
    public Block put(String key, Object value) {
        return put(key, value, location);
    }

    /** Sets a key to a value that was written elsewhere than the block. */
    public Block put(String key, Object value, Location where) {
        values.put(key, node(value, where));
        return this;
    }

    /** Appends to the list under a key. */
    public Block add(String key, Object item) {
        lists.computeIfAbsent(key, _ -> new ArrayList<>()).add(node(item, location));
        return this;
    }

    public boolean has(String key) {
        return values.containsKey(key) || lists.containsKey(key);
    }

    /** This block as the parameters of a named element. */
    public Block as(String element) {
        return new Block(location).put(element, this);
    }

    public Node.Mapping mapping() {
        List<Node.Entry> entries = new ArrayList<>();
        values.forEach((key, value) -> entries.add(new Node.Entry(key, value, value.location())));
        lists.forEach((key, items) ->
                entries.add(new Node.Entry(key, new Node.Sequence(List.copyOf(items), location), location)));
        return new Node.Mapping(entries, location);
    }

    private static Node node(Object value, Location where) {
        return switch (value) {
            case Node node -> node;
            case Block block -> block.mapping();
            case List<?> items ->
                new Node.Sequence(items.stream().map(item -> node(item, where)).toList(), where);
            default -> Node.Scalar.literal(value.toString(), where);
        };
    }
}

package dev.throng.io.internal.menge;

import static dev.throng.io.internal.menge.Field.number;
import static dev.throng.io.internal.menge.Field.point;
import static dev.throng.io.internal.menge.Field.text;
import static dev.throng.io.internal.menge.Field.whole;

import dev.throng.io.internal.translate.Block;
import dev.throng.models.internal.Placement;
import java.util.List;

/** Agent groups. Each generator becomes a native group, so that ids keep their order. */
final class Groups {
    private static final Field DISPLACE = Field.distribution("displace_", "displace", 0);
    private static final Field LISTED = Field.of(
            "at",
            from -> from.children("Agent").stream()
                    .map(agent -> agent.point("p_x", "p_y"))
                    .toList());
    private static final Field ANCHORED =
            Field.all(point("anchor_x", "anchor_y", "anchor"), number("rotation", "rotation", 0), DISPLACE);

    private static final Kind GENERATORS = Kind.of(Placement.class)
            .with("explicit", "points", LISTED, DISPLACE)
            .with("nav_mesh_explicit", "on_mesh", LISTED, DISPLACE, MeshUse.NAMED, Groups::meshGroup)
            .with(
                    "rect_grid",
                    "grid",
                    ANCHORED,
                    point("offset_x", "offset_y", "spacing"),
                    whole("count_x", "columns"),
                    whole("count_y", "rows"))
            .with(
                    "hex_lattice",
                    "hex_lattice",
                    ANCHORED,
                    whole("population", "population"),
                    number("density", "density"),
                    number("width", "width"),
                    text("alignment", "align"),
                    text("row_direction", "rows_along"));

    private Groups() {}

    static void translate(Source group) {
        Object profiles = selectedProfiles(group.child("ProfileSelector"));
        String state = selectedState(group);
        group.forEach(
                "Generator",
                generator -> group.reading()
                        .document
                        .add(
                                "groups",
                                generator
                                        .block()
                                        .put("place", GENERATORS.translate(generator))
                                        .put("profile", profiles)
                                        .put(
                                                "state",
                                                state,
                                                group.tag()
                                                        .child("StateSelector")
                                                        .location())));
    }

    /** The state that a tag's {@code <StateSelector>} names. */
    static String selectedState(Source parent) {
        Source selector = parent.child("StateSelector");
        selector.word("type", List.of("const"));
        return selector.text("name");
    }

    private static List<Block> selectedProfiles(Source selector) {
        Field name = text("name", "name");
        return switch (selector.word("type", List.of("const", "random", "weighted"))) {
            case "const" -> List.of(name.read(selector));
            case "random" ->
                selector.children("Profile").stream().map(name::read).toList();
            default ->
                selector.children("Profile").stream()
                        .map(Field.all(name, number("weight", "weight"))::read)
                        .toList();
        };
    }

    private static void meshGroup(Source generator, Block to) {
        if (generator.has("group_name")) {
            to.put("part", generator.text("group_name"));
        }
    }
}

package dev.throng.io.internal.menge;

import java.util.List;

/** Menge's shapes, as the keys by which elements take a shape. */
final class Shapes {
    static final List<String> NAMES = List.of("point", "circle", "aabb", "obb");

    static final Field BOX = Field.of(
            "box",
            from -> List.of(from.number("min_x"), from.number("min_y"), from.number("max_x"), from.number("max_y")));

    private Shapes() {}

    /** The shape that an attribute names. */
    static Field namedBy(String attribute) {
        return (from, to) -> {
            Field shape = switch (from.word(attribute, NAMES)) {
                case "point" -> Field.point("x", "y", "point");
                case "circle" -> circle("");
                case "aabb" -> BOX;
                default -> turnedBox("");
            };
            shape.copy(from, to);
        };
    }

    static Field circle(String prefix) {
        return Field.of(
                "circle", from -> List.of(from.number(prefix + "x"), from.number(prefix + "y"), from.number("radius")));
    }

    /** The point is the corner about which the box is turned. */
    static Field turnedBox(String prefix) {
        return (from, to) -> {
            double x = from.number(prefix + "x");
            double y = from.number(prefix + "y");
            to.put("box", List.of(x, y, x + from.number("width"), y + from.number("height")))
                    .put("angle", from.number("angle"));
        };
    }
}

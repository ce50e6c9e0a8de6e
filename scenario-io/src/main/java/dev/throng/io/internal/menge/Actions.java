package dev.throng.io.internal.menge;

import static dev.throng.io.internal.menge.Field.distribution;
import static dev.throng.io.internal.menge.Field.flag;
import static dev.throng.io.internal.menge.Field.number;
import static dev.throng.io.internal.menge.Field.passOver;

import dev.throng.io.internal.translate.Block;
import dev.throng.models.behaviour.Action;
import java.util.List;
import java.util.Locale;

/** What happens to an agent as it enters a state. */
final class Actions {
    private static final Field UNDO = flag("exit_reset", "undo", true);
    private static final Field MASK = Field.of("mask", from -> from.mask("operand"));
    private static final Field STRESS = Field.all(
            Field.of("on_exit", Actions::stressOnExit),
            passOver("exit_reset"),
            distribution("cool_duration_", "cool_down", 5),
            distribution("neighbor_dist_", "range_change", -0.0402),
            distribution("max_neighbors_", "neighbours_change", -0.188),
            distribution("radius_", "radius_change", 0.6675),
            distribution("pref_speed_", "speed_change", 0.684),
            distribution("time_horizon_", "horizon_change", -0.202));

    /** A property and an amount of it. */
    static final Field AMOUNT = (from, to) -> {
        Property property = Property.changedBy(from);
        to.put("property", property.trait()).put("value", from.distribution("", property.unitOfChanges()));
    };

    /** A property and what to multiply it by. */
    static final Field FACTOR =
            (from, to) -> to.put("property", Property.changedBy(from).trait()).put("value", from.distribution(""));

    static final Kind KIND = Kind.of(Action.class)
            .with("set_property", "set", AMOUNT, UNDO)
            .with("offset_property", "offset", AMOUNT, UNDO)
            .with("scale_property", "scale", FACTOR, UNDO)
            .with("set_xproperty", "set_by_x", Actions::byX, number("origin", "origin", 0), UNDO)
            .with("set_obstacle", "set_obstacles", MASK, UNDO)
            .with("add_obstacle", "add_obstacles", MASK, UNDO)
            .with("remove_obstacle", "remove_obstacles", MASK, UNDO)
            .with("teleport", "teleport", Field.pointDistribution(), passOver("exit_reset"))
            .with("timed_stress", "timed_stress", STRESS, distribution("duration_", "duration"))
            .with(
                    "distance_stress",
                    "distance_stress",
                    STRESS,
                    Field.of("source", Shapes.namedBy("shape")::read),
                    distribution("inner_", "inner"),
                    distribution("outer_", "outer"),
                    Field.of(
                            "falloff",
                            from -> from.has("fall_off")
                                    ? from.word("fall_off", List.of("linear", "quadratic"))
                                    : "linear"));

    private Actions() {}

    private static void byX(Source from, Block to) {
        Property property = Property.changedBy(from);
        to.put("property", property.trait())
                .put("origin_value", property.unitOfChanges() * from.number("origin_value", 0))
                .put("scale", property.unitOfChanges() * from.number("scale", 0));
    }

    private static String stressOnExit(Source from) {
        String written = from.text("exit_behavior").toLowerCase(Locale.ROOT);
        return switch (written) {
            case "reset", "pause", "continue" -> written;
            case "cool down" -> "cool_down";
            default -> {
                from.warn(
                        "as in Menge, an 'exit_behavior' other than 'cool down', 'pause' and 'continue' is read as 'reset'");
                yield "reset";
            }
        };
    }
}

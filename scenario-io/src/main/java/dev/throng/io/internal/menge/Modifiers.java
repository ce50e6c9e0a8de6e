package dev.throng.io.internal.menge;

import static dev.throng.io.internal.menge.Field.distribution;
import static dev.throng.io.internal.menge.Field.file;
import static dev.throng.io.internal.menge.Field.fixed;
import static dev.throng.io.internal.menge.Field.number;

import dev.throng.models.behaviour.VelocityModifier;

/** What changes a preferred velocity. */
final class Modifiers {
    private static final Field STRIDE = Field.all(
            distribution("factor_", "stride_factor"),
            distribution("buffer_", "stride_buffer"),
            number("sigma_agent", "spread", 1.5),
            fixed("density", "neighbours"));

    static final Kind KIND = Kind.of(VelocityModifier.class)
            .with("scale", "speed_scale", number("scale", "factor"))
            .with(
                    "height_field",
                    "slope",
                    file("heights"),
                    number("dir_weight", "turn", 1.2),
                    number("up_hill_scale", "uphill", 1),
                    number("down_hill_scale", "downhill", 0.2))
            .with("formation", "formation", file("slots"), file("name"), fixed("placement", "fixed"))
            .with("fundamental_diagram", "density_speed", STRIDE, number("sigma_obstacle", "wall_spread", 0.75));

    /** In a profile Menge takes the agents' spread for walls too, and its users' calibrations rest on that. */
    static final Kind IN_PROFILE =
            KIND.with("fundamental_diagram", "density_speed", STRIDE, number("sigma_agent", "wall_spread", 1.5));

    private Modifiers() {}
}

package dev.throng.io.internal.menge;

import java.util.Arrays;
import java.util.List;

/** The table of Menge's eight models. Their global settings have Menge's defaults in their own declarations. */
final class MengesModels {
    private static final Property HORIZON = new Property("tau", "horizon", 2.5);
    private static final Property WALL_HORIZON = new Property("tauObst", "wall_horizon", 0.15);
    private static final Property MASS = same("mass", 80);
    private static final Field SCALES = Field.all(
            given("obstacle_scale", "wall_scale"), settings("agent_scale", "reaction_time", "force_distance"));

    static final List<PedestrianModel> ALL = List.of(
            new PedestrianModel("orca", "ORCA", Field.all(), List.of(HORIZON, WALL_HORIZON), List.of()),
            new PedestrianModel(
                    "pedvo",
                    "PedVO",
                    Field.all(),
                    List.of(
                            HORIZON,
                            WALL_HORIZON,
                            new Property("turningBias", "turning_bias", 1),
                            new Property("factor", "stride_factor", 1.57),
                            new Property("buffer", "stride_buffer", 0.9)),
                    List.of("density_aware")),
            likeMenge("helbing", "Helbing", Field.all(SCALES, settings("body_force", "friction")), MASS),
            likeMenge("johansson", "Johansson", Field.all(SCALES, settings("stride_time")), same("fov_weight", 0.16)),
            likeMenge(
                    "karamouzas",
                    "Karamouzas",
                    settings(
                            "reaction_time",
                            "fov",
                            "wall_steepness",
                            "wall_distance",
                            "colliding_count",
                            "d_min",
                            "d_mid",
                            "d_max",
                            "agent_force"),
                    same("personal_space", 1),
                    same("anticipation", 3)),
            likeMenge("zanlungo", "Zanlungo", SCALES, MASS),
            likeMenge(
                    "gcf",
                    "GCF",
                    Field.all(
                            settings(
                                    "reaction_time",
                                    "agent_force_strength",
                                    "max_agent_dist",
                                    "max_agent_force",
                                    "agent_interp_width"),
                            Field.passOver("speed_color")),
                    same("stand_depth", 0.18),
                    same("move_scale", 0.53),
                    same("slow_width", 0.25),
                    same("sway_change", 0.05)),
            likeMenge("dummy", "Dummy", settings("stddev")));

    private MengesModels() {}

    /** A model that keeps Menge's signs and, as there, ignores the greatest speed. */
    private static PedestrianModel likeMenge(String element, String tag, Field settings, Property... properties) {
        return new PedestrianModel(
                element, tag, Field.all(settings, Field.fixed("like_menge", true)), List.of(properties), List.of());
    }

    private static Property same(String name, double fallback) {
        return new Property(name, name, fallback);
    }

    private static Field settings(String... names) {
        return Field.all(Arrays.stream(names).map(name -> given(name, name)).toArray(Field[]::new));
    }

    private static Field given(String attribute, String parameter) {
        return (from, to) -> {
            if (from.has(attribute)) {
                to.put(parameter, from.number(attribute));
            }
        };
    }
}

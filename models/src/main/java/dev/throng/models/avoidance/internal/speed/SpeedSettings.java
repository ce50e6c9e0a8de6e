package dev.throng.models.avoidance.internal.speed;

import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.Parameter;
import dev.throng.spatial.internal.neighbours.Neighbourhood;
import java.util.List;

/** The model's parameters. None has a default of its own: they are fitted together, so the population gives them. */
public record SpeedSettings(
        float timeGap,
        float hesitation,
        float caution,
        float sideMargin,
        float repulsion,
        float repulsionRange,
        float wallRange,
        float sidestep,
        float overtaking,
        float range,
        int neighbours) {

    public static final Parameter<Double> TIME_GAP =
            number("time_gap", "Seconds kept to the person ahead.").above(0);
    private static final Parameter<Double> HESITATION =
            number("hesitation", "Seconds added to the time gap of somebody who has been held up.");
    private static final Parameter<Double> CAUTION = number(
            "caution", "Seconds added to the time gap, times the share of speed that stairs or modifiers take away.");
    private static final Parameter<Double> SIDE_MARGIN =
            number("side_margin", "Metres beside the body within which another is still in the way.");
    private static final Parameter<Double> REPULSION = number(
                    "repulsion", "How strongly a touch turns away whoever gives way; the wish to go on counts 1.")
            .above(1);
    private static final Parameter<Double> REPULSION_RANGE = number(
                    "repulsion_range", "The gap between bodies at which repulsion starts, in metres.")
            .above(0);
    private static final Parameter<Double> WALL_RANGE = number(
                    "wall_range", "The gap to a wall at which people start to veer off, in metres.")
            .above(0);
    private static final Parameter<Double> SIDESTEP =
            number("sidestep", "How strongly people veer to pass somebody on a collision course.");
    private static final Parameter<Double> OVERTAKING = number(
                    "overtaking", "How readily they go round the slower, from 0 to 1.")
            .atMost(1);
    public static final Parameter<Double> RANGE =
            number("range", "Distance within which others are heeded, in metres.");
    public static final Parameter<Integer> NEIGHBOURS = Parameter.integer(
                    "neighbours", "How many of the nearest others are heeded.")
            .atLeast(0)
            .atMost(Neighbourhood.MOST_NEIGHBOURS)
            .optional();

    public static final List<Parameter<?>> PARAMETERS = List.of(
            TIME_GAP,
            HESITATION,
            CAUTION,
            SIDE_MARGIN,
            REPULSION,
            REPULSION_RANGE,
            WALL_RANGE,
            SIDESTEP,
            OVERTAKING,
            RANGE,
            NEIGHBOURS);

    /** With the given values in place of these. */
    public SpeedSettings with(Arguments given) {
        return new SpeedSettings(
                value(given, TIME_GAP, timeGap),
                value(given, HESITATION, hesitation),
                value(given, CAUTION, caution),
                value(given, SIDE_MARGIN, sideMargin),
                value(given, REPULSION, repulsion),
                value(given, REPULSION_RANGE, repulsionRange),
                value(given, WALL_RANGE, wallRange),
                value(given, SIDESTEP, sidestep),
                value(given, OVERTAKING, overtaking),
                value(given, RANGE, range),
                given.find(NEIGHBOURS).orElse(neighbours));
    }

    private static float value(Arguments given, Parameter<Double> parameter, float otherwise) {
        return given.find(parameter).map(Double::floatValue).orElse(otherwise);
    }

    private static Parameter<Double> number(String name, String summary) {
        return Parameter.number(name, summary).atLeast(0).optional();
    }
}

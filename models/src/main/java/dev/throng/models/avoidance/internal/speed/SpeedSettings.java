package dev.throng.models.avoidance.internal.speed;

import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.Parameter;

/** The parameters of the model that are the same for everybody. */
public record SpeedSettings(
        float timeGap, float repulsion, float repulsionRange, float sideMargin, float wallRange, float sidestep) {
    public static final Parameter<Double> TIME_GAP = Parameter.number("time_gap", "Seconds kept to the person ahead.")
            .above(0)
            .orElse(0.6);

    public static SpeedSettings of(Arguments arguments) {
        return new SpeedSettings(arguments.get(TIME_GAP).floatValue(), 2.5f, 0.3f, 0.1f, 0.15f, 1f);
    }
}

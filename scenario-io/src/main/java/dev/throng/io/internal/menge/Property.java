package dev.throng.io.internal.menge;

import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.Words;
import java.util.List;

/** A number that a profile gives its agents, with its name in Menge, its trait here, and Menge's default. */
record Property(String attribute, String trait, double fallback) {
    static final Property NEIGHBOURS = new Property("max_neighbors", "neighbours", 10);
    static final Property TURN_RATE = new Property("max_angle_vel", "turn_rate", 360);

    /** Those that agents have under every model. */
    static final List<Property> COMMON = List.of(
            new Property("r", "radius", 0.2),
            new Property("pref_speed", "speed", 1.34),
            new Property("max_speed", "max_speed", 2.5),
            new Property("max_accel", "max_accel", 2),
            new Property("neighbor_dist", "range", 5),
            new Property("priority", "priority", 0),
            TURN_RATE,
            NEIGHBOURS);

    /** The one that an action or an effect names. */
    static Property changedBy(Source from) {
        String name = from.text("property");
        return COMMON.stream()
                .filter(property -> property.attribute.equals(name))
                .findFirst()
                .orElseThrow(() -> from.fault("there is no property " + Problems.quote(name)
                        + Words.suggest(
                                name, COMMON.stream().map(Property::attribute).toList())));
    }

    /** Actions and effects give the turn rate in radians, although profiles give it in degrees. */
    double unitOfChanges() {
        return equals(TURN_RATE) ? Math.toDegrees(1) : 1;
    }
}

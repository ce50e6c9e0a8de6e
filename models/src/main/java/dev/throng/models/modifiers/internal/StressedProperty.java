package dev.throng.models.modifiers.internal;

import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.Parameter;

/** What stress changes, by how much at its fullest unless told otherwise, and within which limits. */
enum StressedProperty {
    SPEED("speed", "the preferred speed, in m/s", 0.684, 0, Float.MAX_VALUE),
    RADIUS("radius", "the radius, in metres", 0.1, 0.01f, Float.MAX_VALUE),
    HORIZON("horizon", "how far people look ahead, in seconds", -0.202, 0.01f, Float.MAX_VALUE),
    RANGE("range", "the distance within which others are heeded, in metres", -0.0402, 0, Float.MAX_VALUE),
    NEIGHBOURS("neighbours", "how many others are heeded", -0.188, 0, 32);

    final String column;
    final float least, most;
    private final String meaning;
    private final double usualChange;

    StressedProperty(String column, String meaning, double usualChange, float least, float most) {
        this.column = column;
        this.meaning = meaning;
        this.usualChange = usualChange;
        this.least = least;
        this.most = most;
    }

    Parameter<Distribution> change() {
        return Parameter.distribution(column + "_change", "What full stress adds to " + meaning + ".")
                .orElse(usualChange);
    }
}

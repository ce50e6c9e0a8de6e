package dev.throng.models.navigation.internal;

import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ScenarioException;
import java.util.List;

/** A reference to a floor or a stair, and where it was written. */
public record FloorName(String name, Arguments writtenIn) {
    private static final int MOST_NAMES_LISTED = 12;

    ScenarioException unknown(List<String> known) {
        String listed = String.join(", ", known.subList(0, Math.min(known.size(), MOST_NAMES_LISTED)))
                + (known.size() > MOST_NAMES_LISTED ? " and more" : "");
        return writtenIn.fault(
                "there is no floor '" + name + "'" + (known.isEmpty() ? "" : "; the floors are " + listed));
    }
}

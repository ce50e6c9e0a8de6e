package org.example.park;

import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.behaviour.Context;
import dev.throng.models.behaviour.GoalSelector;
import dev.throng.models.behaviour.Place;

/** A goal selector. */
record Northernmost(String among) implements GoalSelector {
    private static final Parameter<String> AMONG = Parameter.text("among", "A set of goals.");

    static final ElementType<GoalSelector> TYPE = ElementType.of(
            GoalSelector.class,
            "northernmost",
            "The goal with room that has the greatest y.",
            arguments -> new Northernmost(arguments.get(AMONG)),
            AMONG);

    @Override
    public Chooser bind(Context context) {
        Place[] places = context.places(among).toArray(Place[]::new);
        return (row, choice) -> {
            Place best = null;
            for (Place place : places) {
                if (place.available() && (best == null || place.y() > best.y())) {
                    best = place;
                }
            }
            if (best != null) {
                choice.place(best);
            }
        };
    }
}

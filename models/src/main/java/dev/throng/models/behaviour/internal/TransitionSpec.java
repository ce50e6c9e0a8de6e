package dev.throng.models.behaviour.internal;

import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.behaviour.Condition;
import dev.throng.models.behaviour.Context;
import dev.throng.models.behaviour.TransitionTarget;
import java.util.List;

/** One transition as it is written. */
record TransitionSpec(Arguments arguments) {
    static final Parameter<List<String>> FROM =
            Parameter.text("from", "The states that it leaves.").list();
    static final Parameter<Condition> WHEN = Parameter.element("when", "The condition.", Condition.class);
    static final Parameter<String> THEN =
            Parameter.text("then", "The next state.").optional();
    static final Parameter<TransitionTarget> TARGET = Parameter.element(
                    "target", "Another way to choose the next state.", TransitionTarget.class)
            .optional();
    static final Parameter<String> NAME = Parameter.text(
                    "name", "What events call it. Several transitions may share a name.")
            .optional();
    static final Parameter<Boolean> ENABLED = Parameter.flag(
                    "enabled", "With false, it waits for an event to switch it on.")
            .orElse(true);

    static final ElementType<TransitionSpec> OF_STATE = ElementType.of(
            TransitionSpec.class,
            "transition",
            "A way out of a state.",
            TransitionSpec::new,
            WHEN,
            THEN,
            TARGET,
            NAME,
            ENABLED);
    static final ElementType<TransitionSpec> SHARED = ElementType.of(
            TransitionSpec.class,
            "transition",
            "A way out of several states.",
            TransitionSpec::new,
            FROM,
            WHEN,
            THEN,
            TARGET,
            NAME,
            ENABLED);

    TransitionSpec {
        if (arguments.has(THEN) == arguments.has(TARGET)) {
            throw arguments.fault("a transition needs either 'then' or 'target'");
        }
    }

    Transition bind(Context context) {
        TransitionTarget target = arguments.find(TARGET).orElseGet(() -> Targets.single(arguments.get(THEN)));
        return new Transition(
                arguments.find(NAME).orElse(null),
                Faults.at(arguments, WHEN, () -> arguments.get(WHEN).bind(context)),
                Faults.at(arguments, arguments.has(THEN) ? THEN : TARGET, () -> target.bind(context)),
                arguments.get(ENABLED));
    }
}

package dev.throng.models.behaviour.internal;

import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.behaviour.Action;
import dev.throng.models.behaviour.Condition;
import dev.throng.models.behaviour.Effect;
import java.util.ArrayList;
import java.util.List;

/** The built-in effects of events. */
final class Effects {
    private static final Parameter<Condition> WHO = Parameter.element(
                    "who", "Those for whom this holds; everybody if unset.", Condition.class)
            .optional();
    private static final Parameter<Action> ACTION = Parameter.element("action", "What is done to each.", Action.class);
    private static final Parameter<String> STATE = Parameter.text("state", "The state that they enter.");
    private static final Parameter<Boolean> REENTER = Parameter.flag(
                    "reenter", "Those who are in it already leave it and enter it again.")
            .orElse(false);
    private static final Parameter<String> TRANSITION = Parameter.text("name", "The name of one or more transitions.");
    private static final Parameter<Boolean> ON =
            Parameter.flag("on", "Whether it can be taken from now on.").orElse(false);

    private Effects() {}

    static List<ElementType<?>> types() {
        List<ElementType<?>> types = new ArrayList<>();
        for (PropertyChange change : PropertyChange.values()) {
            types.add(ElementType.of(
                    Effect.class,
                    change.key(),
                    change.summary,
                    arguments -> onEach(arguments, change.action(arguments, false)),
                    PropertyChange.PROPERTY,
                    PropertyChange.VALUE,
                    WHO));
        }
        types.add(ElementType.of(
                Effect.class,
                "act",
                "Does any action, as on entering a state.",
                arguments -> onEach(arguments, arguments.get(ACTION)),
                ACTION,
                WHO));
        types.add(ElementType.of(
                Effect.class,
                "change_state",
                "Puts agents into a state.",
                arguments -> onEach(arguments, changeState(arguments)),
                STATE,
                WHO,
                REENTER));
        types.add(ElementType.of(
                Effect.class,
                "switch_transition",
                "Switches transitions off or on.",
                Effects::switchTransition,
                TRANSITION,
                ON));
        types.add(ElementType.of(
                Effect.class, "stop", "Ends the run after this step.", _ -> context -> context.world()::stop));
        return types;
    }

    private static Effect onEach(Arguments arguments, Action action) {
        Condition who = arguments.find(WHO).orElse(context -> (first, rows) -> rows);
        return context -> {
            Audience audience = Faults.at(arguments, WHO, () -> Audience.of(context.world(), who));
            Action.Handler handler = action.bind(context);
            return () -> {
                RowList rows = audience.rows();
                for (int i = 0; i < rows.size(); i++) {
                    handler.enter(rows.row(i));
                }
            };
        };
    }

    private static Action changeState(Arguments arguments) {
        boolean reenter = arguments.get(REENTER);
        return context -> {
            int number = Faults.at(arguments, STATE, () -> context.state(arguments.get(STATE)));
            Machine machine = Machine.having(context.world(), arguments.get(STATE));
            machine.expectChanges();
            return row -> {
                if (reenter || machine.state.get(row) != number) {
                    machine.change(row, number);
                }
            };
        };
    }

    private static Effect switchTransition(Arguments arguments) {
        String name = arguments.get(TRANSITION);
        boolean on = arguments.get(ON);
        return context -> {
            Machine machine = context.world().findService(Machine.class);
            List<String> known = machine == null ? List.of() : machine.transitionNames();
            if (machine == null || !known.contains(name)) {
                throw arguments.fault(TRANSITION, Faults.unknown("transition", name, known));
            }
            return () -> machine.switchTransitions(name, on);
        };
    }
}

package dev.throng.models.behaviour.internal;

import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.behaviour.Context;
import dev.throng.models.behaviour.TransitionTarget;
import java.util.List;
import java.util.Objects;

/** The built-in ways to choose the next state. */
final class Targets {
    private static final Parameter<String> STATE = Parameter.text("state", "The name of a state.");
    private static final Parameter<Double> WEIGHT =
            Parameter.number("weight", "Its share of the draws.").atLeast(0).orElse(1);
    private static final ElementType<Option> OPTION = ElementType.of(
            Option.class,
            "option",
            "A state and its weight.",
            arguments -> new Option(arguments.get(STATE), arguments.get(WEIGHT)),
            STATE,
            WEIGHT);
    private static final Parameter<List<Option>> STATES =
            Parameter.struct("states", "The states to draw from.", OPTION).list();

    private Targets() {}

    private record Option(String state, double weight) {}

    static List<ElementType<?>> types() {
        return List.of(
                ElementType.of(
                        TransitionTarget.class,
                        "single",
                        "One state.",
                        arguments -> single(arguments.get(STATE)),
                        STATE),
                ElementType.of(
                        TransitionTarget.class,
                        "random",
                        "A state drawn by weight.",
                        arguments -> random(arguments.get(STATES)),
                        STATES),
                ElementType.of(
                        TransitionTarget.class,
                        "return",
                        "The state that the agent had before the step in which it entered this one, if there is one.",
                        _ -> Targets::back));
    }

    static TransitionTarget single(String state) {
        return context -> {
            int number = context.state(state);
            return row -> number;
        };
    }

    private static TransitionTarget random(List<Option> options) {
        double[] upTo = options.stream().mapToDouble(Option::weight).toArray();
        for (int i = 1; i < upTo.length; i++) {
            upTo[i] += upTo[i - 1];
        }
        if (upTo.length == 0 || upTo[upTo.length - 1] == 0) {
            throw new IllegalArgumentException("'states' needs a state with a weight above 0");
        }
        return context -> {
            int[] numbers = options.stream()
                    .mapToInt(option -> context.state(option.state()))
                    .toArray();
            Draws draws = new Draws(context, Distribution.uniform(0, upTo[upTo.length - 1]));
            return row -> {
                double drawn = draws.draw(row);
                int index = 0;
                while (index < upTo.length - 1 && drawn >= upTo[index]) {
                    index++;
                }
                return numbers[index];
            };
        };
    }

    private static TransitionTarget.Chooser back(Context context) {
        return Objects.requireNonNull(context.world().findService(Machine.class))
                .previous()::get;
    }
}

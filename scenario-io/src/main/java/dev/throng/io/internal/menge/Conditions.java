package dev.throng.io.internal.menge;

import static dev.throng.io.internal.menge.Field.distribution;
import static dev.throng.io.internal.menge.Field.flag;
import static dev.throng.io.internal.menge.Field.number;
import static dev.throng.io.internal.menge.Field.whole;

import dev.throng.io.internal.translate.Block;
import dev.throng.io.internal.yaml.Node;
import dev.throng.models.behaviour.Condition;
import dev.throng.models.behaviour.TransitionTarget;
import java.util.List;
import java.util.function.Function;

/** The two halves of a transition: when, and where to. */
final class Conditions {
    /** The document's parameter that brings back Menge's faulty distances to goals. */
    static final String MENGE_DISTANCES = "menge_distances";

    static final Kind KIND = Kind.of(Condition.class)
            .with("auto", "always")
            .with(
                    "goal_reached",
                    "goal_reached",
                    number("distance", "distance", 0),
                    Field.of(
                            "menge_distance",
                            from -> new Node.Scalar(
                                    "$" + MENGE_DISTANCES, from.tag().location())))
            .with("timer", "timer", distribution("", "seconds"), flag("per_agent", "per_agent"))
            .with("circle", region(Shapes.circle("center_")))
            .with("AABB", region(Shapes.BOX))
            .with("OBB", region(Shapes.turnedBox("pivot_")))
            .with("and", "and", Field.of("of", from -> operands(from, 2)))
            .with("or", "or", Field.of("of", from -> operands(from, 2)))
            .with("not", "not", Field.of("of", from -> operands(from, 1).getFirst()))
            .with("clear_AABB", "clear", Shapes.BOX, flag("relative", "relative"), whole("agent_class", "class", -1));

    static final Kind TARGETS = Kind.of(TransitionTarget.class)
            .with("prob", "random", Field.of("states", Conditions::weightedStates))
            .with("return", "return");

    private Conditions() {}

    private static Function<Source, Block> region(Field shape) {
        return from -> shape.read(from).as(from.flag("inside") ? "inside" : "outside");
    }

    private static List<Block> operands(Source from, int count) {
        List<Source> operands = from.children("Condition");
        if (operands.size() != count) {
            throw from.fault(
                    "'" + from.text("type") + "' needs exactly " + count + " <Condition>, not " + operands.size());
        }
        return operands.stream().map(KIND::translate).toList();
    }

    private static List<Block> weightedStates(Source from) {
        return from.children("State").stream()
                .map(Field.all(Field.text("name", "state"), number("weight", "weight", 1))::read)
                .toList();
    }
}

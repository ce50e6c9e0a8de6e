package dev.throng.models.behaviour.internal;

import dev.throng.kernel.Feature;
import dev.throng.kernel.Stage;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.kernel.element.Point;
import dev.throng.models.internal.Goals;
import dev.throng.models.internal.Target;
import dev.throng.spatial.Bounds;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One entry of a scenario's {@code goals}. */
record GoalSpec(Arguments arguments, Shape shape) {
    private static final Parameter<String> NAME =
            Parameter.text("name", "What states and groups call it.").optional();
    private static final Parameter<List<String>> SET = Parameter.text("set", "The sets of goals that it belongs to.")
            .list()
            .orElse(List.of());
    private static final Parameter<Double> WEIGHT = Parameter.number("weight", "Its share of weighted choices.")
            .atLeast(0)
            .orElse(1);
    private static final Parameter<Integer> CAPACITY = Parameter.integer(
                    "capacity", "How many agents can have it as the goal of their state at once; any number if unset.")
            .atLeast(0)
            .optional();
    private static final Parameter<List<Point>> PATH = Parameter.point(
                    "path", "Points along which it moves. Its shape is then relative to the moving point.")
            .list()
            .optional();
    private static final Parameter<Double> SPEED = Parameter.number("speed", "Its speed along the path, in m/s.")
            .atLeast(0)
            .orElse(1);
    private static final Parameter<Boolean> LOOP = Parameter.flag(
                    "loop", "It goes on from the path's last point to the first, instead of back and forth.")
            .orElse(false);

    private static final ElementType<GoalSpec> TYPE = ElementType.of(
            GoalSpec.class,
            "goal",
            "Somewhere to go.",
            arguments -> new GoalSpec(arguments, Shape.from(arguments)),
            Shape.outlineParameters(NAME, SET, WEIGHT, CAPACITY, PATH, SPEED, LOOP));
    private static final Parameter<List<GoalSpec>> GOALS =
            Parameter.struct("goals", "The goals.", TYPE).list();

    static final ElementType<Feature> LIST = ElementType.of(
            Feature.class,
            "goals",
            "Places that states and groups can send people to.",
            arguments -> new All(arguments.get(GOALS)),
            GOALS);

    GoalSpec {
        if (!arguments.has(NAME) && arguments.get(SET).isEmpty()) {
            throw arguments.fault("a goal needs a 'name' or a 'set'");
        }
        if (arguments.has(PATH) && arguments.get(PATH).size() < 2) {
            throw arguments.fault(PATH, "a path needs at least two points");
        }
        if (!arguments.has(PATH) && (arguments.has(SPEED) || arguments.has(LOOP))) {
            throw arguments.fault("'speed' and 'loop' need a 'path'");
        }
    }

    private Bounds bounds() {
        return arguments.has(PATH)
                ? arguments.get(PATH).stream()
                        .map(point -> Bounds.of(point.x(), point.y()))
                        .reduce(Bounds.NONE, Bounds::plus)
                : shape.bounds();
    }

    private void addTo(World world, Set<String> takenNames, List<GoalPath> paths) {
        Target target = arguments.has(PATH) ? shape.relativeTo(0, 0) : shape.in(world);
        target.name = arguments.find(NAME).orElse("");
        if (arguments.has(NAME) && !takenNames.add(target.name)) {
            throw arguments.fault(NAME, "the name '" + target.name + "' belongs to another goal, set or place");
        }
        if (arguments.has(PATH)) {
            paths.add(new GoalPath(world, target, arguments.get(PATH), arguments.get(SPEED), arguments.get(LOOP)));
        }
        int capacity = arguments.find(CAPACITY).orElse(Integer.MAX_VALUE);
        int number = Goals.of(world).add(target);
        Places.of(world)
                .add(
                        new SharedPlace(number, target, arguments.get(WEIGHT), capacity, shape.isTurned()),
                        arguments.get(SET));
    }

    private record All(List<GoalSpec> goals) implements Feature {
        @Override
        public Layer layer() {
            return Layer.PLACES;
        }

        @Override
        public Bounds bounds() {
            return goals.stream().map(GoalSpec::bounds).reduce(Bounds.NONE, Bounds::plus);
        }

        @Override
        public void install(World world) {
            Set<String> takenNames = new HashSet<>(Goals.of(world).names());
            goals.forEach(goal -> takenNames.addAll(goal.arguments.get(SET)));
            List<GoalPath> paths = new ArrayList<>();
            goals.forEach(goal -> goal.addTo(world, takenNames, paths));
            if (!paths.isEmpty()) {
                world.addSerialSystem(Stage.OBSERVE, "move goals", () -> {
                    for (int i = 0; i < paths.size(); i++) {
                        paths.get(i).moveTo(world.time());
                    }
                });
            }
        }
    }
}

package dev.throng.models.behaviour.internal;

import dev.throng.kernel.Feature;
import dev.throng.kernel.Stage;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.kernel.element.Point;
import dev.throng.kernel.element.ScenarioException;
import dev.throng.kernel.element.Table;
import dev.throng.models.internal.Goals;
import dev.throng.models.internal.Target;
import dev.throng.spatial.Bounds;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One entry of a scenario's {@code goals}. */
record GoalSpec(Arguments arguments, List<Goal> goals) {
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

    private static final Parameter<Table> POINTS = Parameter.resource(
                    "points",
                    "In place of a shape, a goal for each row: x, y and optionally radius, elevation, weight, capacity.",
                    Table.class)
            .optional();

    private static final ElementType<GoalSpec> TYPE = ElementType.of(
            GoalSpec.class,
            "goal",
            "Somewhere to go.",
            arguments ->
                    new GoalSpec(arguments, arguments.has(POINTS) ? rowsOf(arguments) : List.of(Goal.of(arguments))),
            Shape.outlineParameters(NAME, SET, WEIGHT, CAPACITY, PATH, SPEED, LOOP, POINTS));
    private static final Parameter<List<GoalSpec>> GOALS =
            Parameter.struct("goals", "The goals.", TYPE).list();

    static final ElementType<Feature> LIST = ElementType.of(
            Feature.class,
            "goals",
            "Places that states and groups can send people to.",
            arguments -> new All(arguments.get(GOALS)),
            GOALS);

    record Goal(Shape shape, double weight, int capacity) {
        static Goal of(Arguments arguments) {
            return new Goal(
                    Shape.from(arguments),
                    arguments.get(WEIGHT),
                    arguments.find(CAPACITY).orElse(Integer.MAX_VALUE));
        }
    }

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
                : goals.stream().map(goal -> goal.shape().bounds()).reduce(Bounds.NONE, Bounds::plus);
    }

    private static List<Goal> rowsOf(Arguments arguments) {
        if (Shape.isIn(arguments) || arguments.has(NAME) || arguments.has(PATH)) {
            throw arguments.fault(POINTS, "goals from 'points' have a 'set', and no name, shape or path");
        }
        Table table = arguments.get(POINTS);
        if (table.rows() == 0) {
            throw table.fault(-1, "the table of goals is empty");
        }
        List<Goal> goals = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            try {
                goals.add(Goal.of(argumentsOfRow(arguments, table, row)));
            } catch (ScenarioException e) {
                throw table.fault(row, e.reason());
            }
        }
        return goals;
    }

    private static Arguments argumentsOfRow(Arguments shared, Table table, int row) {
        if (Double.isNaN(table.get("x", row) + table.get("y", row))) {
            throw shared.fault("a goal needs x and y");
        }
        double radius = table.get("radius", row);
        Arguments own = shared.with(
                Shape.CIRCLE, List.of(table.get("x", row), table.get("y", row), Double.isNaN(radius) ? 0 : radius));
        for (Parameter<?> key : List.of(Shape.ELEVATION, WEIGHT, CAPACITY)) {
            double value = table.get(key.name(), row);
            own = Double.isNaN(value) ? own : own.with(key, value);
        }
        return own;
    }

    private void addTo(World world, Set<String> takenNames, List<GoalPath> paths) {
        String name = arguments.find(NAME).orElse("");
        if (arguments.has(NAME) && !takenNames.add(name)) {
            throw arguments.fault(NAME, "the name '" + name + "' belongs to another goal, set or place");
        }
        for (Goal goal : goals) {
            Target target = arguments.has(PATH)
                    ? goal.shape().relativeTo(0, 0)
                    : goal.shape().in(world);
            target.name = name;
            if (arguments.has(PATH)) {
                paths.add(new GoalPath(world, target, arguments.get(PATH), arguments.get(SPEED), arguments.get(LOOP)));
            }
            int number = Goals.of(world).add(target);
            SharedPlace place = new SharedPlace(
                    number, target, goal.weight(), goal.capacity(), goal.shape().isTurned());
            Places.of(world).add(place, arguments.get(SET));
        }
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

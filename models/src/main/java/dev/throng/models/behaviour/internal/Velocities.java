package dev.throng.models.behaviour.internal;

import dev.throng.kernel.Access;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.kernel.element.Point;
import dev.throng.models.behaviour.VelocityComponent;
import dev.throng.models.internal.Steering;
import dev.throng.models.internal.StraightSteering;
import java.util.List;
import java.util.function.Function;

/** The built-in velocity components. */
final class Velocities {
    static final VelocityComponent ZERO = new Constant(0, 0);
    static final VelocityComponent USUAL_WAY = new UsualWay();

    private static final Parameter<Point> VELOCITY = Parameter.point("velocity", "In m/s.");
    private static final Parameter<Point> DIRECTION =
            Parameter.point("direction", "A vector of any length; [0, 0] stands for [1, 0].");

    private Velocities() {}

    static List<ElementType<?>> types() {
        return List.of(
                type(
                        "goal",
                        "To the goal in the scenario's usual way: along routes if it has floors, else straight.",
                        _ -> USUAL_WAY),
                type(
                        "straight",
                        "To the goal in a straight line, whatever is in between.",
                        _ -> world -> StraightSteering.of(world).code),
                type("zero", "Stands still, unless pushed.", _ -> ZERO),
                type(
                        "constant",
                        "One velocity for all.",
                        arguments ->
                                new Constant((float) arguments.get(VELOCITY).x(), (float)
                                        arguments.get(VELOCITY).y()),
                        VELOCITY),
                type(
                        "direction",
                        "One direction, at each agent's own speed.",
                        arguments -> Direction.of(arguments.get(DIRECTION)),
                        DIRECTION));
    }

    private static ElementType<VelocityComponent> type(
            String name, String summary, Function<Arguments, VelocityComponent> maker, Parameter<?>... parameters) {
        return ElementType.of(VelocityComponent.class, name, summary, maker, parameters);
    }

    private record UsualWay() implements VelocityComponent {
        @Override
        public int steeringCode(World world) {
            return Steering.of(world).toGoals();
        }
    }

    private record Constant(float x, float y) implements VelocityComponent {
        @Override
        public int steeringCode(World world) {
            RowBlocks blocks = RowBlocks.of(world);
            Bodies bodies = world.bodies();
            return VelocityComponent.addSteering(world, "steer at a velocity", Access.none(), (first, rows) -> {
                blocks.fill(bodies.preferredVx(), x, first, rows);
                blocks.fill(bodies.preferredVy(), y, first, rows);
            });
        }
    }

    private record Direction(float x, float y) implements VelocityComponent {
        static Direction of(Point vector) {
            double length = StrictMath.hypot(vector.x(), vector.y());
            return length == 0
                    ? new Direction(1, 0)
                    : new Direction((float) (vector.x() / length), (float) (vector.y() / length));
        }

        @Override
        public int steeringCode(World world) {
            RowBlocks blocks = RowBlocks.of(world);
            Bodies bodies = world.bodies();
            Access access = Access.none().reads(bodies.speed());
            return VelocityComponent.addSteering(world, "steer in a direction", access, (first, rows) -> {
                blocks.fillWithMultiple(bodies.preferredVx(), bodies.speed(), x, first, rows);
                blocks.fillWithMultiple(bodies.preferredVy(), bodies.speed(), y, first, rows);
            });
        }
    }
}

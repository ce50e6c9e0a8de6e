package org.example.park;

import dev.throng.kernel.Stage;
import dev.throng.kernel.World;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.kernel.element.Point;
import dev.throng.models.behaviour.Members;
import dev.throng.models.behaviour.VelocityModifier;
import dev.throng.store.FloatColumn;

/** A velocity modifier. */
record Wind(Point velocity) implements VelocityModifier {
    private static final Parameter<Point> VELOCITY = Parameter.point("velocity", "What it adds, in m/s.");

    static final ElementType<VelocityModifier> TYPE = ElementType.of(
            VelocityModifier.class,
            "wind",
            "Blows people one way.",
            arguments -> new Wind(arguments.get(VELOCITY)),
            VELOCITY);

    @Override
    public void install(World world, Members members) {
        FloatColumn vx = world.bodies().preferredVx();
        FloatColumn vy = world.bodies().preferredVy();
        world.addSystem(Stage.ADAPT, "wind", members.access().updates(vx, vy), (from, to, worker) -> {
            for (int row = from; row < to; row++) {
                if (members.contains(row)) {
                    vx.set(row, vx.get(row) + (float) velocity.x());
                    vy.set(row, vy.get(row) + (float) velocity.y());
                }
            }
        });
    }
}

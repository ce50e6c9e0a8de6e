package org.example.park;

import dev.throng.kernel.Access;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.World;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.kernel.element.Point;
import dev.throng.models.behaviour.VelocityComponent;

/** A velocity component. */
record Orbit(Point centre) implements VelocityComponent {
    private static final Parameter<Point> CENTRE = Parameter.point("centre", "The point to go round.");

    static final ElementType<VelocityComponent> TYPE = ElementType.of(
            VelocityComponent.class,
            "orbit",
            "Counter-clockwise round a point.",
            arguments -> new Orbit(arguments.get(CENTRE)),
            CENTRE);

    @Override
    public int steeringCode(World world) {
        Bodies bodies = world.bodies();
        // Columns count from the world's origin, and files from the scenario's own.
        float centreX = (float) (centre.x() - world.originX());
        float centreY = (float) (centre.y() - world.originY());
        Access access = Access.none().reads(bodies.x(), bodies.y(), bodies.speed());
        return VelocityComponent.addSteering(world, "orbit", access, (first, rows) -> {
            for (long left = rows; left != 0; left &= left - 1) {
                int row = first + Long.numberOfTrailingZeros(left);
                float dx = bodies.x().get(row) - centreX;
                float dy = bodies.y().get(row) - centreY;
                float distance = (float) Math.sqrt(dx * dx + dy * dy);
                float scale = distance > 0 ? bodies.speed().get(row) / distance : 0;
                bodies.preferredVx().set(row, -dy * scale);
                bodies.preferredVy().set(row, dx * scale);
            }
        });
    }
}

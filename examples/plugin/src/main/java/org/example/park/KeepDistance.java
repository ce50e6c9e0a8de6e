package org.example.park;

import dev.throng.kernel.Access;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.Model;
import dev.throng.kernel.World;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.avoidance.AvoidanceRule;
import dev.throng.models.avoidance.Vicinity;

/** A pedestrian model: the preferred velocity, plus a push away from whatever is too near. */
record KeepDistance(float gap) implements Model {
    private static final Parameter<Double> GAP = Parameter.number("gap", "The room that people want, in metres.")
            .above(0)
            .atMost(1)
            .orElse(0.3);

    static final ElementType<Model> TYPE = ElementType.of(
            Model.class,
            "keep_distance",
            "People shy away from others and from walls.",
            arguments -> new KeepDistance(arguments.get(GAP).floatValue()),
            GAP);

    private static final double RANGE = 2;
    private static final int NEIGHBOURS = 6;

    /** The push on touching, in m/s. */
    private static final float FULL_PUSH = 2.5f;

    @Override
    public void install(World world) {
        Bodies bodies = world.bodies();
        Access access = Access.none().reads(bodies.preferredVx(), bodies.preferredVy(), bodies.radius());
        AvoidanceRule.install(world, RANGE, NEIGHBOURS, access, (row, near) -> choose(bodies, row, near));
    }

    private void choose(Bodies bodies, int row, Vicinity near) {
        float vx = bodies.preferredVx().get(row);
        float vy = bodies.preferredVy().get(row);
        float radius = bodies.radius().get(row);
        for (int i = 0; i < near.neighbours(); i++) {
            float distance = (float) Math.sqrt(near.dx(i) * near.dx(i) + near.dy(i) * near.dy(i));
            float push = push(distance - radius - near.radius(i));
            vx -= push * near.dx(i) / distance;
            vy -= push * near.dy(i) / distance;
        }
        for (int i = 0; i < near.walls(); i++) {
            float push = push(near.wallDistance(i) - radius);
            vx += push * near.wallNormalX(i);
            vy += push * near.wallNormalY(i);
        }
        near.take(vx, vy);
    }

    private float push(float room) {
        return FULL_PUSH * Math.clamp(1 - room / gap, 0, 1);
    }
}

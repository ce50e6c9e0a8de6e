package dev.throng.models.population.internal;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.RandomStream;
import dev.throng.kernel.World;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.behaviour.Context;
import dev.throng.models.behaviour.GoalSelector;
import dev.throng.models.internal.Ground;
import dev.throng.spatial.Area;
import dev.throng.spatial.Bounds;

/** Sends each agent to a random point of its own. */
record Anywhere(Area area) implements GoalSelector {
    private static final int TRIES_PER_STEP = 32;
    private static final Parameter<Area> AREA = Parameter.resource("area", "Where the points lie.", Area.class);

    static final ElementType<GoalSelector> TYPE = ElementType.of(
            GoalSelector.class,
            "anywhere",
            "A random point in an area, at which the agent has room to stand.",
            arguments -> new Anywhere(arguments.get(AREA)),
            AREA);

    @Override
    public Chooser bind(Context context) {
        World world = context.world();
        Bodies bodies = world.bodies();
        Ground ground = Ground.of(world);
        Bounds box = area.bounds();
        RandomStream alongX = context.random();
        RandomStream alongY = context.random();
        return (row, choice) -> {
            int id = bodies.id().get(row);
            for (long draw = world.step() * TRIES_PER_STEP; draw < (world.step() + 1) * TRIES_PER_STEP; draw++) {
                double drawnX = box.minX() + alongX.uniform(id, draw) * (box.maxX() - box.minX());
                double drawnY = box.minY() + alongY.uniform(id, draw) * (box.maxY() - box.minY());
                float x = (float) (drawnX - world.originX());
                float y = (float) (drawnY - world.originY());
                float z = ground.height(Ground.ANY_FLOOR, x, y);
                if (!Float.isNaN(z)
                        && ground.clearOfWalls(x, y, z, bodies.radius().get(row))
                        && area.contains(drawnX, drawnY)) {
                    choice.point(x, y);
                    return;
                }
            }
        };
    }
}

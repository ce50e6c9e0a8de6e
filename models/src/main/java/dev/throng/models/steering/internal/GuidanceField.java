package dev.throng.models.steering.internal;

import dev.throng.kernel.Access;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.behaviour.VelocityComponent;
import java.util.List;

/** Steering by a direction for each cell of a grid. */
record GuidanceField(Arguments arguments) implements VelocityComponent {
    private static final Parameter<FieldGrid> FILE = Parameter.resource(
                    "file",
                    "A vector field in Menge's format; if left out, one for each goal is computed from the walls.",
                    FieldGrid.class)
            .optional();
    private static final Parameter<Boolean> INTERPOLATE = Parameter.flag(
                    "interpolate", "Whether a file's vectors are blended between the four nearest cells.")
            .orElse(false);
    private static final Parameter<Double> CELL_SIZE = Parameter.number(
                    "cell_size", "The side of a cell of a computed field, in metres.")
            .atLeast(0.01)
            .orElse(0.1);

    static final ElementType<VelocityComponent> TYPE = ElementType.of(
            VelocityComponent.class,
            "field",
            "Walks in the direction that a grid gives for each place.",
            GuidanceField::new,
            FILE,
            INTERPOLATE,
            CELL_SIZE);

    GuidanceField {
        if (arguments.has(FILE) && arguments.has(CELL_SIZE)) {
            throw arguments.fault(CELL_SIZE, "a field from a file has the cell size that the file gives");
        }
        if (!arguments.has(FILE) && arguments.get(INTERPOLATE)) {
            throw arguments.fault(INTERPOLATE, "'interpolate' is for a field from a 'file'");
        }
    }

    /** A field from a file steers those who have no goal, too. */
    boolean needsNoGoal() {
        return arguments.has(FILE);
    }

    @Override
    public int steeringCode(World world) {
        if (arguments.has(FILE)) {
            FieldGrid grid = arguments.get(FILE);
            boolean blend = arguments.get(INTERPOLATE);
            return Installed.code(world, List.of(grid, blend), () -> install(world, grid, blend));
        }
        Installed.requireOneLevel(world, arguments, "a guidance field");
        double cellSize = arguments.get(CELL_SIZE);
        return Installed.code(
                world,
                cellSize,
                () -> new FieldSteering(world, cellSize, () -> Roadmap.code(world, RoadmapGraph.EMPTY, arguments))
                        .code);
    }

    /** A vector's length scales the agent's speed. */
    private static int install(World world, FieldGrid grid, boolean blend) {
        Bodies bodies = world.bodies();
        float minX = (float) (grid.minX - world.originX());
        float minY = (float) (grid.minY - world.originY());
        float cellSize = (float) grid.cellSize;
        Access access = Access.none().reads(bodies.x(), bodies.y(), bodies.speed());
        return VelocityComponent.addSteering(world, "steer by field file", access, (first, rows) -> {
            for (long left = rows; left != 0; left &= left - 1) {
                int row = first + Long.numberOfTrailingZeros(left);
                float u = (bodies.x().get(row) - minX) / cellSize;
                float v = (bodies.y().get(row) - minY) / cellSize;
                float speed = bodies.speed().get(row);
                bodies.preferredVx().set(row, speed * (blend ? grid.bilinear(u, v, 0) : grid.nearest(u, v, 0)));
                bodies.preferredVy().set(row, speed * (blend ? grid.bilinear(u, v, 1) : grid.nearest(u, v, 1)));
            }
        });
    }
}

package dev.throng;

import dev.throng.kernel.Feature;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Point;
import dev.throng.models.internal.Surroundings;
import dev.throng.spatial.Area;
import dev.throng.spatial.Bounds;
import dev.throng.spatial.internal.Polygons;
import dev.throng.spatial.internal.walls.Wall;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that agents cannot walk through. Immutable; add it to a scenario, or to a simulation at any step. */
public final class Obstacle implements Feature {
    private final @Nullable Area solid;
    private final List<Point> line;

    private Obstacle(@Nullable Area solid, List<Point> line) {
        this.solid = solid;
        this.line = line;
    }

    public static Obstacle solid(Area area) {
        return new Obstacle(area, List.of());
    }

    /** A thin wall between two points, which stops agents from both sides. */
    public static Obstacle wall(double fromX, double fromY, double toX, double toY) {
        return new Obstacle(null, List.of(new Point(fromX, fromY), new Point(toX, toY)));
    }

    @Override
    public Layer layer() {
        return Layer.GROUND;
    }

    @Override
    public Bounds bounds() {
        return line.stream()
                .map(point -> Bounds.of(point.x(), point.y()))
                .reduce(solid == null ? Bounds.NONE : solid.bounds(), Bounds::plus);
    }

    @Override
    public void install(World world) {
        Surroundings.of(world).setWalls(this, walls(world.originX(), world.originY()));
    }

    private List<Wall> walls(double originX, double originY) {
        if (solid != null) {
            return Polygons.rings(solid.geometry(), originX, originY).stream()
                    .flatMap(ring -> Wall.around(ring, 1).stream())
                    .toList();
        }
        return List.of(Wall.of(
                (float) (line.getFirst().x() - originX),
                (float) (line.getFirst().y() - originY),
                (float) (line.getLast().x() - originX),
                (float) (line.getLast().y() - originY),
                true));
    }
}

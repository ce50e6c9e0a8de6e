package dev.throng.models.walls.internal;

import dev.throng.kernel.World;
import dev.throng.kernel.element.Point;
import dev.throng.spatial.internal.walls.Wall;
import java.util.List;

/** A line of walls through all floors. A closed one stops only people on its right; an open one has two sides. */
public record Outline(List<Point> points, boolean closed, int classes) {
    public void addTo(List<Wall> walls, World world) {
        for (int i = 0; i < points.size() - (closed ? 0 : 1); i++) {
            Point from = points.get(i);
            Point to = points.get((i + 1) % points.size());
            if (!from.equals(to)) {
                walls.add(new Wall(
                        (float) (from.x() - world.originX()),
                        (float) (from.y() - world.originY()),
                        (float) (to.x() - world.originX()),
                        (float) (to.y() - world.originY()),
                        -Float.MAX_VALUE,
                        Float.MAX_VALUE,
                        classes,
                        !closed));
            }
        }
    }
}

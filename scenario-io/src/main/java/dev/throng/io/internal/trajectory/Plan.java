package dev.throng.io.internal.trajectory;

import dev.throng.spatial.internal.mesh.HeightPlane;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The place where people walk, at the start and in the trajectory's own coordinates.
 *
 * @param floors with stairs and ramps; none on an open plane, or if the file does not say
 */
public record Plan(
        List<Floor> floors, List<Wall> walls, @Nullable Terrain terrain) {
    public static final Plan NONE = new Plan(List.of(), List.of(), null);

    /** The outline has holes for pillars and the like, but not for doors and other obstacles that come and go. */
    public record Floor(String name, Geometry outline, HeightPlane plane) {}

    /** It stops people whose feet are between the two heights, which are infinite on an open plane. */
    public record Wall(double ax, double ay, double bx, double by, double zLow, double zHigh) {}

    /** The height at {@code (x + i * cellSize, y + k * cellSize)} is {@code heights[k * columns + i]}. */
    public record Terrain(double x, double y, double cellSize, int columns, float[] heights) {}
}

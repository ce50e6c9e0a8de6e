package dev.throng.io.internal.picture;

import dev.throng.spatial.Bounds;
import dev.throng.spatial.internal.mesh.Surface;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Floors that do not overlap in plan, and so can share a picture. Coordinates are metres from the world's origin.
 *
 * @param name the user's words; empty for the only, unnamed floor
 * @param fileName unique among the sheets, and safe as part of a file's name
 * @param surfaces what was walkable at the start; none on an open plane
 */
public record Sheet(String name, String fileName, Bounds bounds, List<Surface> surfaces) {
    /** A place may be so many metres beside, above or below a floor and still belong to it. */
    private static final double NEAR = 1;

    public List<Geometry> floors() {
        return surfaces.stream().map(Surface::area).toList();
    }

    /** Whether a place belongs on this sheet; {@code z} is NaN if any height will do. */
    public boolean holds(double x, double y, double z) {
        return surfaces.isEmpty()
                || surfaces.stream()
                        .filter(surface -> !(Math.abs(surface.plane().at(x, y) - z) > NEAR))
                        .map(Surface::area)
                        .anyMatch(area ->
                                area.isWithinDistance(area.getFactory().createPoint(new Coordinate(x, y)), NEAR));
    }
}

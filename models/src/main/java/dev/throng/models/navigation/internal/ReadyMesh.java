package dev.throng.models.navigation.internal;

import com.carrotsearch.hppc.LongHashSet;
import dev.throng.spatial.internal.Polygons;
import dev.throng.spatial.internal.mesh.HeightPlane;
import dev.throng.spatial.internal.mesh.JoinRule;
import dev.throng.spatial.internal.mesh.Surface;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/**
 * A navigation mesh that another tool made, in the scenario's own coordinates. Keep one instance per scenario:
 * simulations share what is built from it.
 */
public final class ReadyMesh {
    /** A polygon: x, y, x, y and so on, in either winding. */
    @SuppressWarnings("ArrayRecordComponent") // only carried to the constructor
    public record Cell(double[] corners, HeightPlane plane) {}

    private final List<Surface> surfaces = new ArrayList<>();
    private final LongHashSet joined = new LongHashSet();

    /** Each portal is the indices of two cells, which are joined wherever their outlines touch. */
    public ReadyMesh(List<Cell> cells, List<int[]> portals) {
        for (Cell cell : cells) {
            Geometry polygon = Polygons.fromCorners(cell.corners());
            surfaces.add(new Surface(polygon.isValid() ? polygon : polygon.convexHull(), cell.plane()));
        }
        portals.forEach(portal -> joined.add(pair(portal[0], portal[1])));
    }

    List<Surface> surfaces() {
        return surfaces;
    }

    JoinRule joinRule() {
        return (first, second, _) -> joined.contains(pair(first, second));
    }

    private static long pair(int first, int second) {
        return (long) Math.min(first, second) << 32 | Math.max(first, second);
    }
}

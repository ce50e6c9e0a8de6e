package dev.throng.spatial.internal.mesh;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.HashMap;
import java.util.Map;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;

/** Turns surfaces into well-shaped triangles. */
final class Triangles {
    /** Outlines are rounded to a tenth of a millimetre, about what a float holds a kilometre out. */
    private static final PrecisionModel GRID = new PrecisionModel(1e4);

    /** Longer walls are divided, or they would be the base of a fan of splinters. */
    private static final double LONGEST_WALL = 12;

    private static final int MOST_WALL_PARTS = 256;

    private Triangles() {}

    static void add(HalfEdges mesh, Geometry area, int surface) {
        Geometry rounded = GeometryPrecisionReducer.reduce(area, GRID);
        for (int i = 0; i < rounded.getNumGeometries(); i++) {
            if (rounded.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                addPolygon(mesh, polygon, surface);
            }
        }
    }

    private static void addPolygon(HalfEdges mesh, Polygon polygon, int surface) {
        Map<Coordinate, Integer> vertices = new HashMap<>();
        LongIntHashMap edges = new LongIntHashMap();
        int[] corners = new int[3];
        for (Tri triangle : new PolygonTriangulator(polygon).getTriangles()) {
            boolean clockwise =
                    Orientation.index(triangle.getCoordinate(0), triangle.getCoordinate(1), triangle.getCoordinate(2))
                            != Orientation.COUNTERCLOCKWISE;
            for (int i = 0; i < 3; i++) {
                Coordinate corner = triangle.getCoordinate(clockwise ? 2 - i : i);
                // Adding zero makes -0.0 and 0.0 hash alike.
                Coordinate key = new Coordinate(corner.x + 0.0, corner.y + 0.0);
                corners[i] = vertices.computeIfAbsent(key, point -> mesh.addVertex(point.x, point.y));
            }
            int first = mesh.addTriangle(corners[0], corners[1], corners[2], surface);
            for (int i = 0; i < 3; i++) {
                long from = corners[i];
                long to = corners[(i + 1) % 3];
                int twin = edges.getOrDefault(to << 32 | from, HalfEdges.NONE);
                if (twin == HalfEdges.NONE) {
                    edges.put(from << 32 | to, first + i);
                } else {
                    mesh.pair(first + i, twin);
                }
            }
        }
    }

    static void divideLongWalls(HalfEdges mesh) {
        for (int edge = mesh.count() - 1; edge >= 0; edge--) {
            if (mesh.isWall(edge)) {
                int parts = (int) Math.min(MOST_WALL_PARTS, Math.ceil(mesh.length(edge) / LONGEST_WALL));
                int rest = edge;
                for (int left = parts; left > 1; left--) {
                    rest = mesh.splitWall(
                            rest, mesh.x(rest) + mesh.dx(rest) / left, mesh.y(rest) + mesh.dy(rest) / left);
                }
            }
        }
    }

    /** Flips edges until each surface's triangulation is constrained Delaunay (Lawson's algorithm). */
    static void improve(HalfEdges mesh) {
        IntArrayList doubtful = new IntArrayList(mesh.count());
        for (int edge = 0; edge < mesh.count(); edge++) {
            if (mesh.twin(edge) > edge) {
                doubtful.add(edge);
            }
        }
        while (!doubtful.isEmpty()) {
            int edge = doubtful.removeLast();
            int twin = mesh.twin(edge);
            if (twin != HalfEdges.NONE && mesh.surface(edge) == mesh.surface(twin) && shouldFlip(mesh, edge, twin)) {
                mesh.flip(edge);
                doubtful.add(mesh.next(edge), mesh.previous(edge));
                doubtful.add(mesh.next(twin), mesh.previous(twin));
            }
        }
    }

    /** Whether the far corner is inside the near triangle's circumcircle by more than rounding could explain. */
    private static boolean shouldFlip(HalfEdges mesh, int edge, int twin) {
        double farX = mesh.x(mesh.previous(twin));
        double farY = mesh.y(mesh.previous(twin));
        double ax = mesh.x(edge) - farX;
        double ay = mesh.y(edge) - farY;
        double bx = mesh.x(twin) - farX;
        double by = mesh.y(twin) - farY;
        double cx = mesh.x(mesh.previous(edge)) - farX;
        double cy = mesh.y(mesh.previous(edge)) - farY;
        double a = ax * ax + ay * ay;
        double b = bx * bx + by * by;
        double c = cx * cx + cy * cy;
        double determinant = a * (bx * cy - by * cx) + b * (cx * ay - cy * ax) + c * (ax * by - ay * bx);
        double magnitude = a * Math.sqrt(b * c) + b * Math.sqrt(c * a) + c * Math.sqrt(a * b);
        boolean convex = bx * cy - by * cx > 0 && cx * ay - cy * ax > 0;
        return convex && determinant > 1e-12 * magnitude;
    }
}

package dev.throng.models.measures.internal;

import com.carrotsearch.hppc.DoubleArrayList;
import dev.throng.spatial.internal.Polygons;
import java.util.Arrays;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** The floor in and around an area as triangles, with a grid that lists those within reach of any point. */
final class FloorPieces {
    private static final int MOST_TILES_ACROSS = 256;
    private static final int[] NONE = {};

    /** Three corners, counter-clockwise, for each triangle. Those inside the area come first. */
    private final double[] corners;

    private final int insideCount;
    private final Envelope box;
    private final double tileSize;
    private final int columns;
    private final int[][] tiles;

    FloorPieces(Geometry inside, Geometry around, double reach) {
        DoubleArrayList all = new DoubleArrayList();
        triangulate(inside, all);
        insideCount = all.size() / 6;
        triangulate(around, all);
        corners = all.toArray();
        box = new Envelope(inside.getEnvelopeInternal());
        box.expandBy(reach);
        tileSize = Math.max(reach / 2, box.maxExtent() / MOST_TILES_ACROSS);
        columns = (int) (box.getWidth() / tileSize) + 1;
        tiles = new int[columns * ((int) (box.getHeight() / tileSize) + 1)][];
        Arrays.fill(tiles, NONE);
        for (int triangle = 0; triangle < corners.length / 6; triangle++) {
            list(triangle, reach);
        }
    }

    /** The triangles that may be within reach of a point, in rising order. */
    int[] near(float x, float y) {
        return box.covers(x, y) ? tiles[columns * line(y) + column(x)] : NONE;
    }

    boolean isInside(int triangle) {
        return triangle < insideCount;
    }

    /** Cuts a polygon, given relative to a point, down to a triangle. */
    void clip(ConvexPolygon polygon, int triangle, double x, double y) {
        for (int from = 6 * triangle + 4, to = 6 * triangle; to < 6 * triangle + 6; from = to, to += 2) {
            polygon.keepLeftOf(corners[from] - x, corners[from + 1] - y, corners[to] - x, corners[to + 1] - y);
        }
    }

    private void list(int triangle, double reach) {
        Envelope around = new Envelope();
        for (int at = 6 * triangle; at < 6 * triangle + 6; at += 2) {
            around.expandToInclude(corners[at], corners[at + 1]);
        }
        around.expandBy(reach);
        around = around.intersection(box);
        ConvexPolygon square = new ConvexPolygon();
        for (int line = line(around.getMinY()); !around.isNull() && line <= line(around.getMaxY()); line++) {
            for (int column = column(around.getMinX()); column <= column(around.getMaxX()); column++) {
                square.clear();
                square.add(-reach, -reach);
                square.add(tileSize + reach, -reach);
                square.add(tileSize + reach, tileSize + reach);
                square.add(-reach, tileSize + reach);
                clip(square, triangle, box.getMinX() + column * tileSize, box.getMinY() + line * tileSize);
                if (square.area() > 0) {
                    int[] listed = tiles[columns * line + column];
                    listed = Arrays.copyOf(listed, listed.length + 1);
                    listed[listed.length - 1] = triangle;
                    tiles[columns * line + column] = listed;
                }
            }
        }
    }

    private int column(double x) {
        return (int) ((x - box.getMinX()) / tileSize);
    }

    private int line(double y) {
        return (int) ((y - box.getMinY()) / tileSize);
    }

    private static void triangulate(Geometry area, DoubleArrayList into) {
        for (Geometry part : Polygons.parts(area)) {
            if (part.getArea() < 1e-9) {
                continue;
            }
            for (Geometry triangle : Polygons.parts(PolygonTriangulator.triangulate(part))) {
                Coordinate[] ring = triangle.getCoordinates();
                boolean turnsLeft = Orientation.isCCWArea(ring);
                for (int i = 0; i < 3; i++) {
                    Coordinate corner = ring[turnsLeft ? i : 2 - i];
                    into.add(corner.x, corner.y);
                }
            }
        }
    }
}

package dev.throng.spatial.internal;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Turns polygons as people write them into valid JTS geometry. */
public final class Polygons {
    private Polygons() {}

    /** Reads well-known text of any type, closing rings that were left open. */
    public static Geometry parse(String wkt) {
        WKTReader reader = new WKTReader();
        reader.setFixStructure(true);
        try {
            return reader.read(wkt);
        } catch (ParseException e) {
            throw new IllegalArgumentException("not well-known text (WKT): " + e.getMessage(), e);
        }
    }

    public static Polygon fromCorners(double[] corners) {
        if (corners.length < 6 || corners.length % 2 != 0) {
            throw new IllegalArgumentException("a polygon needs an x and a y for at least three corners");
        }
        CoordinateList ring = new CoordinateList();
        for (int i = 0; i < corners.length; i += 2) {
            ring.add(new Coordinate(corners[i], corners[i + 1]), true);
        }
        ring.add(new Coordinate(corners[0], corners[1]), true);
        return new GeometryFactory().createPolygon(ring.toCoordinateArray());
    }

    /** The union of all polygons in a geometry, each repaired first. */
    public static Geometry clean(Geometry geometry) {
        for (Coordinate corner : geometry.getCoordinates()) {
            if (!corner.isValid()) {
                throw new IllegalArgumentException("a corner is not a finite number");
            }
        }
        List<Geometry> repaired = new ArrayList<>();
        for (Polygon polygon : parts(geometry)) {
            repaired.add(polygon.isValid() ? polygon.copy() : GeometryFixer.fix(polygon));
        }
        repaired.removeIf(Geometry::isEmpty);
        if (repaired.isEmpty()) {
            throw new IllegalArgumentException("this " + geometry.getGeometryType() + " encloses no area");
        }
        return repaired.size() == 1 ? repaired.getFirst() : OverlayNGRobust.union(repaired);
    }

    /** Every polygon in a geometry, however deeply nested. */
    public static List<Polygon> parts(Geometry geometry) {
        List<Polygon> polygons = new ArrayList<>();
        geometry.apply((GeometryFilter) part -> {
            if (part instanceof Polygon polygon) {
                polygons.add(polygon);
            }
        });
        return polygons;
    }

    /** All outlines as x, y, x, y… from an origin, without the repeated point, with the inside on their left. */
    public static List<float[]> rings(Geometry geometry, double originX, double originY) {
        List<float[]> rings = new ArrayList<>();
        for (Polygon part : parts(geometry)) {
            if (part.isEmpty()) {
                continue;
            }
            // JTS's normal form has the inside on the right.
            Polygon polygon = (Polygon) part.norm().reverse();
            rings.add(corners(polygon.getExteriorRing(), originX, originY));
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                rings.add(corners(polygon.getInteriorRingN(hole), originX, originY));
            }
        }
        return rings;
    }

    private static float[] corners(LineString ring, double originX, double originY) {
        float[] corners = new float[2 * (ring.getNumPoints() - 1)];
        for (int i = 0; i < corners.length / 2; i++) {
            corners[2 * i] = (float) (ring.getCoordinateN(i).x - originX);
            corners[2 * i + 1] = (float) (ring.getCoordinateN(i).y - originY);
        }
        return corners;
    }
}

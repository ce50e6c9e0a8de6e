package dev.throng.spatial;

import dev.throng.spatial.internal.Polygons;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** A part of the plan: one or more polygons, perhaps with holes, in metres. Immutable. */
public final class Area {
    private static final int SEGMENTS_PER_QUARTER_CIRCLE = 8;

    private final Geometry geometry;

    private Area(Geometry geometry) {
        this.geometry = geometry;
    }

    /**
     * Reads well-known text. Rings may wind either way and need not repeat their first point; polygons that overlap
     * are united.
     *
     * @throws IllegalArgumentException if the text describes no area
     */
    public static Area wkt(String text) {
        return of(Polygons.parse(text));
    }

    public static Area rectangle(double minX, double minY, double maxX, double maxY) {
        return polygon(minX, minY, maxX, minY, maxX, maxY, minX, maxY);
    }

    /** A regular polygon of 32 sides with its corners on the circle. */
    public static Area circle(double x, double y, double radius) {
        return of(new GeometryFactory().createPoint(new Coordinate(x, y)).buffer(radius, SEGMENTS_PER_QUARTER_CIRCLE));
    }

    /** A polygon from its corners: x, y, x, y and so on. */
    public static Area polygon(double... corners) {
        return of(Polygons.fromCorners(corners));
    }

    /** The polygons of a JTS geometry, repaired and united. */
    public static Area of(Geometry geometry) {
        return new Area(Polygons.clean(geometry));
    }

    /** A copy of the valid JTS polygon or multipolygon. */
    public Geometry geometry() {
        return geometry.copy();
    }

    /** The smallest upright box around it. */
    public Bounds bounds() {
        Envelope box = geometry.getEnvelopeInternal();
        return new Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }

    public double squareMetres() {
        return geometry.getArea();
    }

    /** Whether the point lies inside or on the border. */
    public boolean contains(double x, double y) {
        return geometry.intersects(geometry.getFactory().createPoint(new Coordinate(x, y)));
    }

    /** The area as well-known text. */
    @Override
    public String toString() {
        return geometry.toText();
    }
}

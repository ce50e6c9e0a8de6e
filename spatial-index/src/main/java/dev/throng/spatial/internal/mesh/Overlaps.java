package dev.throng.spatial.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Removes from each surface the parts where another leaves no room to stand. */
public final class Overlaps {
    /** Surfaces closer together than this, in metres, cannot both be walked on. */
    public static final double HEADROOM = 2;

    private static final double SAME_HEIGHT = 0.01;

    /** Overlaps thinner than this are rounding, not design. */
    private static final double SLIVER = 0.001;

    private Overlaps() {}

    /** The surfaces in the same order, cut back so that a flight beats a floor, else the higher, else the later. */
    public static List<Surface> resolve(List<Surface> surfaces) {
        STRtree index = new STRtree();
        for (int i = 0; i < surfaces.size(); i++) {
            index.insert(surfaces.get(i).area().getEnvelopeInternal(), i);
        }
        List<Geometry> hulls =
                surfaces.stream().map(surface -> surface.area().convexHull()).toList();
        List<Surface> resolved = new ArrayList<>();
        for (int i = 0; i < surfaces.size(); i++) {
            Surface surface = surfaces.get(i);
            List<Integer> near = new ArrayList<>();
            index.query(surface.area().getEnvelopeInternal(), item -> near.add((Integer) item));
            near.sort(null);
            Geometry area = surface.area();
            for (int other : near) {
                if (other != i && mayCover(surface, hulls.get(i), surfaces.get(other), hulls.get(other), other > i)) {
                    area = without(area, covered(surface, surfaces.get(other), other > i));
                }
            }
            resolved.add(surface.withArea(area));
        }
        return resolved;
    }

    /** The polygons of {@code area} that are not in {@code cut}. */
    public static Geometry without(Geometry area, Geometry cut) {
        if (isSliver(common(area, cut))) {
            return area;
        }
        return polygons(OverlayNGRobust.overlay(area, cut, OverlayNG.DIFFERENCE));
    }

    /** The polygons that two areas share. */
    public static Geometry common(Geometry first, Geometry second) {
        return polygons(OverlayNGRobust.overlay(first, second, OverlayNG.INTERSECTION));
    }

    private static boolean isSliver(Geometry area) {
        return area.getArea() <= SLIVER * area.getLength() / 2;
    }

    /** The same question for the convex hulls, which is much quicker for outlines with hundreds of holes. */
    private static boolean mayCover(
            Surface surface, Geometry hull, Surface other, Geometry otherHull, boolean otherIsLater) {
        Geometry covered = covered(surface, other.withArea(otherHull), otherIsLater);
        return !covered.isEmpty() && !isSliver(common(hull, covered));
    }

    private static Geometry polygons(Geometry geometry) {
        return geometry.getFactory()
                .createMultiPolygon(GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(geometry)));
    }

    private static Geometry covered(Surface surface, Surface other, boolean otherIsLater) {
        HeightPlane above = other.plane().minus(surface.plane());
        if (surface.isFlight() && !other.isFlight()) {
            return other.area().getFactory().createPolygon();
        }
        if (other.isFlight() && !surface.isFlight()) {
            boolean stairwell = surface.plane().steepness() == 0 && reaches(other.area(), above);
            return stairwell ? other.area() : band(other.area(), above, -HEADROOM, HEADROOM);
        }
        return band(other.area(), above, otherIsLater ? -SAME_HEIGHT : SAME_HEIGHT, HEADROOM);
    }

    /** Whether a flight starts at, ends at or passes through the level that its heights are measured from. */
    private static boolean reaches(Geometry flight, HeightPlane above) {
        Envelope range = range(flight, above);
        return range.getMinX() <= JoinRule.STEP && range.getMaxX() >= -JoinRule.STEP;
    }

    private static Envelope range(Geometry area, HeightPlane plane) {
        Envelope range = new Envelope();
        for (Coordinate corner : area.getCoordinates()) {
            range.expandToInclude(plane.at(corner.x, corner.y), 0);
        }
        return range;
    }

    /** The part of an area where a plane's height is from {@code low} up to, but not at, {@code high}. */
    private static Geometry band(Geometry area, HeightPlane plane, double low, double high) {
        Envelope range = range(area, plane);
        if (area.isEmpty() || range.getMaxX() < low || range.getMinX() >= high) {
            return area.getFactory().createPolygon();
        }
        if (range.getMinX() >= low && range.getMaxX() < high) {
            return area;
        }
        Envelope box = area.getEnvelopeInternal();
        Coordinate centre = box.centre();
        double reach = box.getDiameter();
        double steepness = plane.steepness();
        double upX = plane.slopeX() / steepness;
        double upY = plane.slopeY() / steepness;
        double from = Math.max(-reach, (low - plane.at(centre.x, centre.y)) / steepness);
        double to = Math.min(reach, (high - plane.at(centre.x, centre.y)) / steepness);
        double[][] corners = {{from, -reach}, {to, -reach}, {to, reach}, {from, reach}, {from, -reach}};
        Coordinate[] ring = new Coordinate[corners.length];
        for (int i = 0; i < ring.length; i++) {
            double up = corners[i][0];
            double across = corners[i][1];
            ring[i] = new Coordinate(centre.x + up * upX - across * upY, centre.y + up * upY + across * upX);
        }
        return common(area, area.getFactory().createPolygon(ring));
    }
}

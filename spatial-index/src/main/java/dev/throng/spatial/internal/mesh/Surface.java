package dev.throng.spatial.internal.mesh;

import org.locationtech.jts.geom.Geometry;

/**
 * A walkable piece of a plane.
 *
 * @param area valid polygons, in any winding
 * @param runX with {@code runY}, the unit direction of a flight of stairs or a ramp, which is open
 *     only at its ends; zero for a floor, which is open wherever it meets another surface
 */
public record Surface(Geometry area, HeightPlane plane, double runX, double runY) {
    /** An edge is an end of a flight when it is within about 15 degrees of square to the run. */
    private static final double END_COSINE = 0.26;

    /** A floor. */
    public Surface(Geometry area, HeightPlane plane) {
        this(area, plane, 0, 0);
    }

    /** Whether this is a flight of stairs or a ramp. */
    public boolean isFlight() {
        return runX != 0 || runY != 0;
    }

    /** The same surface with another outline. */
    public Surface withArea(Geometry newArea) {
        return new Surface(newArea, plane, runX, runY);
    }

    boolean isOpenAlong(double unitX, double unitY) {
        return Math.abs(unitX * runX + unitY * runY) < END_COSINE;
    }
}

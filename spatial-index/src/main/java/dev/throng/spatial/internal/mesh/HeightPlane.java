package dev.throng.spatial.internal.mesh;

/** The height {@code slopeX * x + slopeY * y + offset} of a flat, possibly tilted, surface. */
public record HeightPlane(double slopeX, double slopeY, double offset) {
    /** A level plane. */
    public static HeightPlane level(double height) {
        return new HeightPlane(0, 0, height);
    }

    /** The plane that rises evenly from one point to another and is level across that direction. */
    public static HeightPlane between(double x0, double y0, double z0, double x1, double y1, double z1) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        double rise = (z1 - z0) / (dx * dx + dy * dy);
        return new HeightPlane(rise * dx, rise * dy, z0 - rise * (dx * x0 + dy * y0));
    }

    /** The plane through three points, given as x, y, z three times. */
    public static HeightPlane through(double[] points) {
        double ux = points[3] - points[0];
        double uy = points[4] - points[1];
        double uz = points[5] - points[2];
        double vx = points[6] - points[0];
        double vy = points[7] - points[1];
        double vz = points[8] - points[2];
        double determinant = ux * vy - uy * vx;
        if (!(Math.abs(determinant) > 1e-9)) {
            throw new IllegalArgumentException("the three points of a plane must not lie on one line in plan");
        }
        double slopeX = (uz * vy - uy * vz) / determinant;
        double slopeY = (ux * vz - uz * vx) / determinant;
        return new HeightPlane(slopeX, slopeY, points[2] - slopeX * points[0] - slopeY * points[1]);
    }

    /** The height above a point. */
    public double at(double x, double y) {
        return slopeX * x + slopeY * y + offset;
    }

    /** The rise per metre along the steepest direction. */
    public double steepness() {
        return Math.sqrt(slopeX * slopeX + slopeY * slopeY);
    }

    /** The same plane in coordinates whose origin is the given point. */
    public HeightPlane relativeTo(double originX, double originY) {
        return new HeightPlane(slopeX, slopeY, at(originX, originY));
    }

    HeightPlane minus(HeightPlane other) {
        return new HeightPlane(slopeX - other.slopeX, slopeY - other.slopeY, offset - other.offset);
    }
}

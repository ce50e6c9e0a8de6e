package dev.throng.models.measures.internal;

import dev.throng.spatial.internal.mesh.Segments;

/** A line in metres from the origin, and those who crossed it. */
public record CountingLine(Tally tally, Level level, float startX, float startY, float endX, float endY) {
    public double length() {
        return Segments.length(endX - startX, endY - startY);
    }

    /** Positive on the left. */
    double side(float x, float y) {
        return ((double) endX - startX) * ((double) y - startY) - ((double) endY - startY) * ((double) x - startX);
    }

    /** Whether a point on the line's extension lies between its ends. */
    boolean spans(double x, double y) {
        return (x - startX) * (endX - startX) + (y - startY) * (endY - startY) >= 0
                && (x - endX) * (startX - endX) + (y - endY) * (startY - endY) >= 0;
    }

    double distance(float x, float y) {
        return Segments.distance(startX, startY, endX, endY, x, y);
    }
}

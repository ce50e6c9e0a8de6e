package dev.throng.models.navigation.internal;

/** The seconds at which something starts and stops. If it stops first, it is also on from the beginning. */
public record Period(double start, double stop) {
    public static final double NEVER = Double.POSITIVE_INFINITY;

    boolean holdsAtFirst() {
        return start == 0 ? stop > 0 : stop > 0 && stop < start;
    }
}

package dev.throng.models.measures;

/**
 * The crowd in an area, as means over a period given in seconds; NaN if the period holds no sample. Throng implements
 * this interface; methods may be added.
 */
public interface Occupancy {
    String name();

    /** The walkable part of the area, by which counts are divided. */
    double squareMetres();

    int peakPeople();

    /** How many have their centre in the area. */
    double people(double from, double to);

    /** Those people per square metre. */
    double density(double from, double to);

    /** People per square metre if each is spread over their Voronoi cell, cut off at walls and at one metre. */
    double voronoiDensity(double from, double to);

    /** Metres per second in plan, over all who were seen in the area; NaN if nobody was. */
    double speed(double from, double to);
}

package dev.throng.models.measures;

/**
 * One person's way through the run, in seconds and metres. The object is reused, so read it during the call. Throng
 * implements this interface; methods may be added.
 */
public interface Journey {
    int id();

    double entered();

    /** For somebody who is still present, the time now. */
    double left();

    /** Empty unless they left by an exit. */
    String exit();

    /** The length of their path in plan. */
    double distance();

    /** The time for which they did not want to move, such as a start delay. */
    double waited();

    /** The time lost against walking at their preferred velocity. */
    double delay();

    /** The longest time that they stayed within half a metre of one spot while they wanted to walk. */
    double longestStop();
}

package dev.throng.models.measures;

/**
 * People passing a line or an exit. Times are seconds and flows people per second, both directions together; NaN
 * where too few have passed. Throng implements this interface; methods may be added.
 */
public interface Passages {
    String name();

    long count();

    /** At an exit, everybody goes forward. */
    long forward();

    long backward();

    double first();

    double last();

    /** How many had passed by a time. Beyond 4,096 people, times are kept to 1/16 s or a 2,000th of the run. */
    double countBy(double time);

    /** When this share, from 0 to 1, of those counted had passed. */
    double timeOf(double share);

    /** The mean flow: one less than the count, over the time from the first to the last. */
    double flow();

    double flow(double from, double to);

    /** The flow while the middle 60% passed, which leaves out the rise and the tail. */
    double steadyFlow();
}

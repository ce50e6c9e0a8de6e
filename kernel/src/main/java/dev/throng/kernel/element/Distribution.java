package dev.throng.kernel.element;

import dev.throng.kernel.RandomStream;

/** A number that may differ from agent to agent. Immutable. */
public final class Distribution {
    private static final double DEVIATIONS_KEPT = 3;

    private final double min;
    private final double max;
    private final double mean;
    private final double deviation;

    private Distribution(double min, double max, double mean, double deviation) {
        if (Double.isNaN(min) || Double.isNaN(max) || (min != max && !Double.isFinite(max - min))) {
            throw new IllegalArgumentException("a distribution needs finite numbers");
        }
        this.min = min;
        this.max = max;
        this.mean = mean;
        this.deviation = deviation;
    }

    public static Distribution constant(double value) {
        return new Distribution(value, value, value, 0);
    }

    public static Distribution uniform(double min, double max) {
        if (min > max) {
            throw new IllegalArgumentException("a uniform range must go from low to high, not " + min + " to " + max);
        }
        return new Distribution(min, max, (min + max) / 2, 0);
    }

    /** Draws further than three deviations from the mean are moved to that limit. */
    public static Distribution normal(double mean, double deviation) {
        if (deviation < 0) {
            throw new IllegalArgumentException("a standard deviation cannot be negative: " + deviation);
        }
        double spread = DEVIATIONS_KEPT * deviation;
        return new Distribution(mean - spread, mean + spread, mean, deviation);
    }

    /** The least value that can be drawn. */
    public double min() {
        return min;
    }

    /** The greatest value that can be drawn. */
    public double max() {
        return max;
    }

    public double mean() {
        return mean;
    }

    /** The same arguments always give the same value. */
    public double draw(RandomStream random, long who, long when) {
        if (min == max) {
            return min;
        }
        return deviation > 0
                ? Math.clamp(mean + deviation * random.normal(who, when), min, max)
                : min + (max - min) * random.uniform(who, when);
    }

    /** As it is written in a scenario file. */
    @Override
    public String toString() {
        if (min == max) {
            return Parameter.plain(min);
        }
        return deviation > 0
                ? "{normal: [" + Parameter.plain(mean) + ", " + Parameter.plain(deviation) + "]}"
                : "{uniform: [" + Parameter.plain(min) + ", " + Parameter.plain(max) + "]}";
    }
}

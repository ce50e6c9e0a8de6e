package dev.throng.studies.internal.validation;

import dev.throng.studies.internal.page.Format;

/**
 * The values that pass. NaN, which stands for a run that did not get far enough, never does.
 *
 * @param ours false if a guideline gives the bound
 */
public record Bound(double low, double high, String words, boolean ours) {
    static Bound between(double low, double high) {
        return new Bound(low, high, plain(low) + " to " + plain(high), true);
    }

    static Bound around(double target, double tolerance) {
        return new Bound(target - tolerance, target + tolerance, plain(target) + " ± " + plain(tolerance), true);
    }

    static Bound withinPercent(double target, double percent) {
        double tolerance = target * percent / 100;
        return new Bound(target - tolerance, target + tolerance, plain(target) + " ± " + plain(percent) + "%", true);
    }

    static Bound exactly(double value) {
        return new Bound(value, value, plain(value), true);
    }

    static Bound atLeast(double low) {
        return new Bound(low, Double.MAX_VALUE, "at least " + plain(low), true);
    }

    static Bound above(double low) {
        return new Bound(Math.nextUp(low), Double.MAX_VALUE, "above " + plain(low), true);
    }

    static Bound atMost(double high) {
        return new Bound(-Double.MAX_VALUE, high, "at most " + plain(high), true);
    }

    Bound ofGuideline() {
        return new Bound(low, high, words, false);
    }

    boolean holds(double value) {
        return low <= value && value <= high;
    }

    private static String plain(double value) {
        return Format.plain(value, 2);
    }
}

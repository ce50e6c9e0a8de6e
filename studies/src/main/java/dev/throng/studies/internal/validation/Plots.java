package dev.throng.studies.internal.validation;

import dev.throng.models.measures.Passages;
import dev.throng.studies.internal.page.Chart;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Series for charts. */
final class Plots {
    static final String DENSITY = "Density, people/m²", SPEED = "Speed, m/s", FLOW = "Flow, people/s";
    static final String TIME = "Time, s", SIMULATED = "Simulated";

    /** A quantity over time, which outlives the simulation that it came from. */
    static final class Curve {
        final double[] times, values;

        private Curve(double[] times, DoubleUnaryOperator value) {
            this.times = times;
            values = map(times, value);
        }

        double most() {
            return new Sample(values).most();
        }

        Chart addTo(Chart chart, String name) {
            return chart.line(name, times, values);
        }
    }

    private Plots() {}

    static double[] range(double from, double to, int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> from + (to - from) * i / intervals)
                .toArray();
    }

    static double[] map(double[] xs, DoubleUnaryOperator function) {
        return Arrays.stream(xs).map(function).toArray();
    }

    /** Straight between the points, whose x must rise, and level beyond them. */
    static double interpolate(double[] xs, double[] ys, double x) {
        int above = 1;
        while (above < xs.length - 1 && xs[above] < x) {
            above++;
        }
        double share = Math.clamp((x - xs[above - 1]) / (xs[above] - xs[above - 1]), 0, 1);
        return ys[above - 1] + share * (ys[above] - ys[above - 1]);
    }

    static Chart bySeed(String title, String yLabel, Sample runs) {
        double[] values = runs.values();
        return new Chart(title, "Seed", yLabel).points(SIMULATED, range(1, values.length, values.length - 1), values);
    }

    /** How many had passed by each time. */
    static Curve passed(Trial trial, Passages passages) {
        return new Curve(range(0, trial.time(), 100), passages::countBy);
    }

    /** A mean from one time to another, for each whole period of the run. */
    static Curve periods(Trial trial, double seconds, DoubleBinaryOperator mean) {
        double[] middles = IntStream.range(0, (int) (trial.time() / seconds))
                .mapToDouble(i -> (i + 0.5) * seconds)
                .toArray();
        return new Curve(middles, middle -> mean.applyAsDouble(middle - seconds / 2, middle + seconds / 2));
    }
}

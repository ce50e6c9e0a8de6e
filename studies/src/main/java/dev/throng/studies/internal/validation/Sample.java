package dev.throng.studies.internal.validation;

import dev.throng.studies.internal.page.Chart;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** One quantity from several runs or people. A single NaN makes every summary NaN, so no jammed run is averaged away. */
final class Sample {
    private final double[] values;

    Sample(double... values) {
        this.values = values.clone();
    }

    static <T> Sample of(List<T> results, ToDoubleFunction<T> quantity) {
        return new Sample(results.stream().mapToDouble(quantity).toArray());
    }

    static double[] means(List<Sample> samples) {
        return of(samples, Sample::mean).values();
    }

    /** Draws each run as a point, and joins the means. */
    static Chart plot(Chart chart, String name, double[] xs, List<Sample> samples) {
        for (int i = 0; i < xs.length; i++) {
            double[] ys = samples.get(i).values;
            double[] atOneX = new double[ys.length];
            Arrays.fill(atOneX, xs[i]);
            chart.points(name, atOneX, ys);
        }
        return chart.line(name, xs, means(samples));
    }

    double[] values() {
        return values.clone();
    }

    double mean() {
        return stream().average().orElse(Double.NaN);
    }

    double least() {
        return stream().min().orElse(Double.NaN);
    }

    double most() {
        return stream().max().orElse(Double.NaN);
    }

    double deviation() {
        double mean = mean();
        return Math.sqrt(stream().map(value -> (value - mean) * (value - mean)).sum() / (values.length - 1));
    }

    double rootMeanSquare() {
        return Math.sqrt(stream().map(value -> value * value).average().orElse(Double.NaN));
    }

    private DoubleStream stream() {
        return Arrays.stream(values);
    }
}

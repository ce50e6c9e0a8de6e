package dev.throng.spatial;

import dev.throng.spatial.internal.height.HeightGrid;
import dev.throng.spatial.internal.height.Hills;

/** The height of open ground, sampled on a square grid. Immutable. Throng implements it; others only call it. */
public interface HeightField {
    /**
     * A field whose sample in column {@code i} and row {@code k} is {@code heights[k * columns + i]} and lies at
     * {@code (x + i * cellSize, y + k * cellSize)}. Beyond its border, the border's height continues.
     *
     * @throws IllegalArgumentException unless the heights are finite and fill at least two rows and two columns
     */
    static HeightField of(float[] heights, int columns, double cellSize, double x, double y) {
        return new HeightGrid(heights.clone(), columns, cellSize, x, y, false);
    }

    /**
     * Rolling hills from 0 up to at most {@code height}, about {@code wavelength} metres from top to top. The
     * landscape depends on the seed alone; the bounds only choose which part of it is sampled.
     */
    static HeightField hills(Bounds bounds, double height, double wavelength, long seed) {
        return new Hills(height, wavelength, seed).sample(bounds);
    }

    /** The height at a point, interpolated between the four samples around it. */
    double heightAt(double x, double y);

    /** The box around the samples. */
    Bounds bounds();

    /** Smoothed by a Gaussian with this standard deviation in metres. */
    HeightField blurred(double deviation);
}

package dev.throng.spatial.internal.height;

import dev.throng.spatial.Bounds;
import dev.throng.spatial.HeightField;

/** The samples of a height field, open to the kernels that read them. Nobody may change the arrays. */
public final class HeightGrid implements HeightField {
    /** With its slopes, a field of this size takes 400 MB. */
    public static final int MAX_SAMPLES = 1 << 25;

    /** Floats must still tell places within a cell apart. */
    public static final int MAX_SIDE = 1 << 16;

    /** Row by row, from the least y. */
    public final float[] heights;

    /**
     * For each sample, x and then y of the level part of the ground's unit normal. It points downhill, and its length
     * is the sine of the slope.
     */
    public final float[] downhill;

    public final int columns, rows;
    public final double cellSize, x, y;

    /** Whether the ground drops to height 0 beyond the last cell, as it does in Menge. */
    public final boolean zeroOutside;

    /** Keeps the array. */
    public HeightGrid(float[] heights, int columns, double cellSize, double x, double y, boolean zeroOutside) {
        if (columns < 2 || heights.length % columns != 0 || heights.length / columns < 2) {
            throw new IllegalArgumentException("a height field needs at least 2 by 2 samples, in whole rows");
        }
        requireSize(columns, heights.length / columns);
        if (!(cellSize >= 1e-6 && cellSize <= 1e9) || !Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("a height field needs a finite place and a cell size above 0");
        }
        for (float height : heights) {
            if (!(Math.abs(height) < 1e9f)) {
                throw new IllegalArgumentException("a height field cannot hold the height " + height);
            }
        }
        this.heights = heights;
        this.columns = columns;
        this.rows = heights.length / columns;
        this.cellSize = cellSize;
        this.x = x;
        this.y = y;
        this.zeroOutside = zeroOutside;
        downhill = slopes();
    }

    public static HeightGrid of(HeightField field) {
        if (field instanceof HeightGrid grid) {
            return grid;
        }
        throw new IllegalArgumentException("make a height field with the methods of HeightField");
    }

    /** Call it before allocating the samples. */
    public static void requireSize(long columns, long rows) {
        if (columns > MAX_SIDE || rows > MAX_SIDE || columns * rows > MAX_SAMPLES) {
            throw new IllegalArgumentException("a height field of " + columns + " by " + rows
                    + " samples is too large; the limit is " + MAX_SIDE + " a side and " + MAX_SAMPLES + " in all");
        }
    }

    @Override
    public double heightAt(double atX, double atY) {
        double u = (atX - x) / cellSize;
        double v = (atY - y) / cellSize;
        if (zeroOutside && !(u >= 0 && u < columns && v >= 0 && v < rows)) {
            return 0;
        }
        u = Math.clamp(u, 0, columns - 1);
        v = Math.clamp(v, 0, rows - 1);
        int column = Math.min((int) u, columns - 2);
        int row = Math.min((int) v, rows - 2);
        int at = row * columns + column;
        double near = between(heights[at], heights[at + 1], u - column);
        double far = between(heights[at + columns], heights[at + columns + 1], u - column);
        return between(near, far, v - row);
    }

    @Override
    public Bounds bounds() {
        return new Bounds(x, y, x + (columns - 1) * cellSize, y + (rows - 1) * cellSize);
    }

    @Override
    public HeightGrid blurred(double deviation) {
        if (!(deviation >= 0)) {
            throw new IllegalArgumentException("a blur cannot be " + deviation + " metres wide");
        }
        if (deviation == 0) {
            return this;
        }
        float[] smooth = GaussianBlur.apply(heights, columns, deviation / cellSize);
        return new HeightGrid(smooth, columns, cellSize, x, y, zeroOutside);
    }

    private static double between(double from, double to, double share) {
        return from + (to - from) * share;
    }

    /** Central differences, one-sided at the border. */
    private float[] slopes() {
        float[] slopes = new float[2 * heights.length];
        for (int row = 0; row < rows; row++) {
            int below = Math.max(row - 1, 0);
            int above = Math.min(row + 1, rows - 1);
            for (int column = 0; column < columns; column++) {
                int left = Math.max(column - 1, 0);
                int right = Math.min(column + 1, columns - 1);
                double fallX =
                        (heights[row * columns + left] - heights[row * columns + right]) / ((right - left) * cellSize);
                double fallY = (heights[below * columns + column] - heights[above * columns + column])
                        / ((above - below) * cellSize);
                double length = Math.sqrt(1 + fallX * fallX + fallY * fallY);
                slopes[2 * (row * columns + column)] = (float) (fallX / length);
                slopes[2 * (row * columns + column) + 1] = (float) (fallY / length);
            }
        }
        return slopes;
    }
}

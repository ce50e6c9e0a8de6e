package dev.throng.spatial.internal.height;

import dev.throng.spatial.Bounds;

/** An endless landscape of value noise: hills, and on them two layers of smaller bumps. */
public record Hills(double height, double wavelength, long seed) {
    private static final int SAMPLES_PER_WAVELENGTH = 48;
    private static final double[] LAYER_SHARES = {0.74, 0.2, 0.06};

    /** Each layer is turned by this 3-4-5 angle against the last, which hides their square lattices. */
    private static final double COS = 0.8, SIN = 0.6;

    public Hills {
        if (!(height >= 0 && wavelength > 0)) {
            throw new IllegalArgumentException("hills need a height of at least 0 and a wavelength above 0");
        }
    }

    public HeightGrid sample(Bounds bounds) {
        if (bounds.isEmpty()) {
            throw new IllegalArgumentException("hills need an area to cover");
        }
        double cellSize = wavelength / SAMPLES_PER_WAVELENGTH;
        double x = Math.floor(bounds.minX() / cellSize) * cellSize;
        double y = Math.floor(bounds.minY() / cellSize) * cellSize;
        int columns = (int) ((bounds.maxX() - x) / cellSize + 2);
        int rows = (int) ((bounds.maxY() - y) / cellSize + 2);
        HeightGrid.requireSize(columns, rows);
        float[] heights = new float[columns * rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                heights[row * columns + column] = (float) heightAt(x + column * cellSize, y + row * cellSize);
            }
        }
        return new HeightGrid(heights, columns, cellSize, x, y, false);
    }

    private double heightAt(double x, double y) {
        // Random values have a peak at about every third lattice point.
        double u = 3 * x / wavelength;
        double v = 3 * y / wavelength;
        double sum = 0;
        for (int layer = 0; layer < LAYER_SHARES.length; layer++) {
            double turnedU = COS * u - SIN * v;
            double turnedV = SIN * u + COS * v;
            sum += LAYER_SHARES[layer] * noise(turnedU, turnedV, layer);
            u = 2 * turnedU;
            v = 2 * turnedV;
        }
        return height * sum;
    }

    private double noise(double u, double v, int layer) {
        long column = (long) Math.floor(u);
        long row = (long) Math.floor(v);
        double across = ease(u - (double) column);
        double along = ease(v - (double) row);
        double near = value(column, row, layer) * (1 - across) + value(column + 1, row, layer) * across;
        double far = value(column, row + 1, layer) * (1 - across) + value(column + 1, row + 1, layer) * across;
        return near * (1 - along) + far * along;
    }

    private static double ease(double share) {
        return share * share * (3 - 2 * share);
    }

    /** From 0 to 1, by a multiplicative hash of the lattice point. */
    private double value(long column, long row, int layer) {
        return (stir(stir(stir(seed * LAYER_SHARES.length + layer) + column) + row) >>> 11) * 0x1p-53;
    }

    private static long stir(long bits) {
        long product = (bits + 1) * 0x9E3779B97F4A7C15L;
        return (product ^ (product >>> 32)) * 0xD6E8FEB86659FD93L;
    }
}

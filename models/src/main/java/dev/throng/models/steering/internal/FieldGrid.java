package dev.throng.models.steering.internal;

import java.util.Arrays;
import java.util.Objects;

/** A guidance field as a file gives it: a vector at the middle of each square cell. Immutable. */
public final class FieldGrid {
    final int columns, lines;
    final double minX, minY, cellSize;
    private final float[] vectors;

    /** {@code vectors} holds x and y for each cell, line by line from {@code minY} upwards. */
    public FieldGrid(int columns, double cellSize, double minX, double minY, float[] vectors) {
        if (columns < 1 || !(cellSize > 0) || vectors.length == 0 || vectors.length % (2 * columns) != 0) {
            throw new IllegalArgumentException("a field needs whole lines of cells, and a cell size above 0");
        }
        this.columns = columns;
        this.lines = vectors.length / (2 * columns);
        this.cellSize = cellSize;
        this.minX = minX;
        this.minY = minY;
        this.vectors = vectors.clone();
    }

    /** One component of the vector of the cell that holds a point, which is given in cells from the corner. */
    float nearest(float u, float v, int axis) {
        return at((long) u, (long) v, axis);
    }

    float bilinear(float u, float v, int axis) {
        float column = (float) Math.floor(u - 0.5f);
        float line = (float) Math.floor(v - 0.5f);
        float across = u - 0.5f - column;
        float up = v - 0.5f - line;
        long i = (long) column;
        long j = (long) line;
        float below = at(i, j, axis) * (1 - across) + at(i + 1, j, axis) * across;
        float above = at(i, j + 1, axis) * (1 - across) + at(i + 1, j + 1, axis) * across;
        return below * (1 - up) + above * up;
    }

    private float at(long column, long line, int axis) {
        return vectors[2 * (Math.clamp(line, 0, lines - 1) * columns + Math.clamp(column, 0, columns - 1)) + axis];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FieldGrid grid
                && columns == grid.columns
                && cellSize == grid.cellSize
                && minX == grid.minX
                && minY == grid.minY
                && Arrays.equals(vectors, grid.vectors);
    }

    @Override
    public int hashCode() {
        return Objects.hash(columns, cellSize, minX, minY);
    }
}

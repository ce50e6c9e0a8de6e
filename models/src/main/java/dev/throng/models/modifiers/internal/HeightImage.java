package dev.throng.models.modifiers.internal;

import dev.throng.spatial.internal.height.HeightGrid;

/** The brightness of an image's pixels from 0 to 1, row by row from the top. */
public final class HeightImage {
    private final float[] levels;
    private final int columns;

    /** Keeps the array. */
    public HeightImage(float[] levels, int columns) {
        this.levels = levels;
        this.columns = columns;
    }

    /** Lays the image out like a map, with its bottom left pixel at the point and white at {@code height}. */
    HeightGrid place(double cellSize, double height, double x, double y) {
        float[] heights = new float[levels.length];
        int rows = levels.length / columns;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                heights[row * columns + column] = (float) (height * levels[(rows - 1 - row) * columns + column]);
            }
        }
        return new HeightGrid(heights, columns, cellSize, x, y, false);
    }
}

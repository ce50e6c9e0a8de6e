package dev.throng.io.internal.picture;

import java.util.Arrays;

/** The highest density that each cell of a sheet had, as a mean over one period. */
final class PeakDensity {
    private static final double CELL_SIZE = 1;
    private static final int MOST_CELLS_ACROSS = 700;

    /** A sliver of floor counts as this share of a cell, or one person on it would look like a crush. */
    private static final double LEAST_SHARE = 0.25;

    final PlanGrid grid;

    private final float[] area;
    private final float[] counts;
    private final float[] peak;

    PeakDensity(Sheet sheet) {
        grid = PlanGrid.over(
                sheet.bounds(), Math.max(CELL_SIZE, PlanPicture.longerSide(sheet.bounds()) / MOST_CELLS_ACROSS));
        area = grid.spreadArea(sheet);
        counts = new float[grid.cells()];
        peak = new float[grid.cells()];
    }

    void count(float x, float y) {
        grid.spread(counts, x, y, 1);
    }

    /** Ends a period in which everybody was counted so many times. */
    void endPeriod(int samples) {
        double leastArea = LEAST_SHARE * grid.cellSize() * grid.cellSize();
        for (int cell = 0; cell < peak.length; cell++) {
            peak[cell] = (float) Math.max(peak[cell], counts[cell] / (samples * Math.max(area[cell], leastArea)));
        }
        Arrays.fill(counts, 0);
    }

    /** In people per square metre. */
    float at(int cell) {
        return peak[cell];
    }

    int colour(int cell) {
        return peak[cell] == 0 ? 0 : 0xFF000000 | ColourScale.DENSITY.colour(peak[cell]);
    }
}

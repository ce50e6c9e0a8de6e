package dev.throng.models.steering.internal;

import dev.throng.spatial.Bounds;
import dev.throng.spatial.internal.walls.WallIndex;

/** The plan in square cells, as one kind of walker meets it: how slow each is, and where walls part them. Immutable. */
final class Raster {
    /** The sides of a cell, as bits of {@link #open}. */
    static final int EAST = 1, WEST = 2, NORTH = 4, SOUTH = 8;

    private static final int MOST_CELLS = 4_000_000;

    /** Free ground around the walls, in metres, on which ways can lead round them. */
    private static final float BORDER = 1;

    /** Ways keep this many metres between a body and a wall where that costs little. */
    private static final float COMFORT = 0.25f;

    /** The slowness of a cell in which a body does not fit. Ways lead out of such cells, but never through them. */
    static final float TOO_TIGHT = 1000;

    final Walker walker;
    final Sight sight;
    final int columns, lines;
    final float minX, minY, cellSize;
    final float[] slowness;
    final byte[] open;

    Raster(Walker walker, WallIndex walls, double wantedCellSize) {
        this.walker = walker;
        sight = new Sight(walls, walker.wallMask(), walker.radius() + COMFORT);
        Bounds box = sight.bounds.isEmpty() ? Bounds.of(0, 0) : sight.bounds;
        float border = BORDER + 2 * walker.radius();
        double width = box.maxX() - box.minX() + 2 * border;
        double height = box.maxY() - box.minY() + 2 * border;
        cellSize = (float) Math.max(wantedCellSize, Math.sqrt(width * height / MOST_CELLS));
        // The odd shift keeps the middles of cells off walls at round coordinates.
        minX = (float) box.minX() - border - 0.013f * cellSize;
        minY = (float) box.minY() - border - 0.013f * cellSize;
        columns = (int) (width / cellSize) + 2;
        lines = (int) (height / cellSize) + 2;
        slowness = new float[columns * lines];
        open = new byte[columns * lines];
        for (int cell = 0; cell < open.length; cell++) {
            survey(cell);
        }
    }

    float x(int cell) {
        return minX + (cell % columns + 0.5f) * cellSize;
    }

    float y(int cell) {
        int line = cell / columns;
        return minY + (line + 0.5f) * cellSize;
    }

    /** The cell that holds a point, or -1. */
    int cellAt(float x, float y) {
        float u = (x - minX) / cellSize;
        float v = (y - minY) / cellSize;
        return u >= 0 && v >= 0 && u < columns && v < lines ? ((int) v) * columns + (int) u : -1;
    }

    /** The cell beyond a side, or -1 if a wall or the border is there. */
    int beyond(int cell, int side) {
        if ((open[cell] & side) == 0) {
            return -1;
        }
        return cell + (side == EAST ? 1 : side == WEST ? -1 : side == NORTH ? columns : -columns);
    }

    boolean isOnBorder(int cell) {
        return cell < columns || cell >= open.length - columns || cell % columns == 0 || (cell + 1) % columns == 0;
    }

    private void survey(int cell) {
        float clearance = sight.clearance(x(cell), y(cell));
        // Any gap that the body fits has a cell within half a cell of its middle.
        boolean fits = clearance > walker.radius() - cellSize / 2;
        float discomfort = Math.clamp((walker.radius() + COMFORT - clearance) / COMFORT, 0, 2);
        slowness[cell] = fits ? 1 + discomfort * discomfort : TOO_TIGHT;
        boolean roomy = Math.min(clearance, walker.radius() + COMFORT) > cellSize;
        if (cell % columns > 0 && (roomy || inSight(cell, cell - 1))) {
            open[cell] = (byte) (open[cell] | WEST);
            open[cell - 1] = (byte) (open[cell - 1] | EAST);
        }
        if (cell >= columns && (roomy || inSight(cell, cell - columns))) {
            open[cell] = (byte) (open[cell] | SOUTH);
            open[cell - columns] = (byte) (open[cell - columns] | NORTH);
        }
    }

    private boolean inSight(int a, int b) {
        return sight.isClear(x(a), y(a), x(b), y(b), 0) && sight.isClear(x(b), y(b), x(a), y(a), 0);
    }
}

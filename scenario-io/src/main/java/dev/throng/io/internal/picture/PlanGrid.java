package dev.throng.io.internal.picture;

import dev.throng.spatial.Bounds;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Arrays;

/** Square cells over a part of the plan, numbered line by line from the south-west. Values are kept by its users. */
public record PlanGrid(double minX, double minY, double cellSize, int columns, int lines) {
    private static final int FINER = 3;

    public static PlanGrid over(Bounds bounds, double cellSize) {
        return new PlanGrid(
                bounds.minX(),
                bounds.minY(),
                cellSize,
                Math.max(1, (int) Math.ceil((bounds.maxX() - bounds.minX()) / cellSize)),
                Math.max(1, (int) Math.ceil((bounds.maxY() - bounds.minY()) / cellSize)));
    }

    public int cells() {
        return columns * lines;
    }

    public double middleX(int cell) {
        return minX + (cell % columns + 0.5) * cellSize;
    }

    public double middleY(int cell) {
        return minY + (Math.floorDiv(cell, columns) + 0.5) * cellSize;
    }

    /** The cell that holds a point, or -1. */
    public int cellAt(double x, double y) {
        double column = (x - minX) / cellSize;
        double line = (y - minY) / cellSize;
        return column >= 0 && line >= 0 && column < columns && line < lines ? columns * (int) line + (int) column : -1;
    }

    /**
     * Shares an amount among the four cells whose middles are nearest to a point, the nearer the more. Counting so
     * leaves no stripes where people stand in rows. At the border the outer cells' shares go to the inner.
     */
    public void spread(float[] values, double x, double y, float amount) {
        if (cellAt(x, y) < 0) {
            return;
        }
        double across = Math.max(0, (x - minX) / cellSize - 0.5);
        double up = Math.max(0, (y - minY) / cellSize - 0.5);
        int column = (int) across;
        int line = (int) up;
        float east = (float) (across - column);
        float north = (float) (up - line);
        int cell = line * columns + column;
        int toEast = column + 1 < columns ? 1 : 0;
        int toNorth = line + 1 < lines ? columns : 0;
        values[cell] += amount * (1 - east) * (1 - north);
        values[cell + toEast] += amount * east * (1 - north);
        values[cell + toNorth] += amount * (1 - east) * north;
        values[cell + toNorth + toEast] += amount * east * north;
    }

    /** The square metres of floor that {@link #spread} credits to each cell. */
    public float[] spreadArea(Sheet sheet) {
        double fineSize = cellSize / FINER;
        PlanGrid fine = new PlanGrid(minX, minY, fineSize, FINER * columns, FINER * lines);
        float[] fineArea = fine.walkableArea(sheet);
        float[] area = new float[cells()];
        for (int line = 0; line < fine.lines; line++) {
            for (int column = 0; column < fine.columns; column++) {
                float amount = fineArea[line * fine.columns + column];
                spread(area, minX + (column + 0.5) * fineSize, minY + (line + 0.5) * fineSize, amount);
            }
        }
        return area;
    }

    /** The square metres of each cell that a sheet's floors cover; all of them on an open plane. */
    public float[] walkableArea(Sheet sheet) {
        float[] area = new float[cells()];
        if (sheet.floors().isEmpty()) {
            Arrays.fill(area, (float) (cellSize * cellSize));
            return area;
        }
        BufferedImage cover = new BufferedImage(columns, lines, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = cover.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.scale(1 / cellSize, 1 / cellSize);
        pen.translate(-minX, -minY);
        pen.fill(Outlines.of(sheet.floors()));
        pen.dispose();
        for (int cell = 0; cell < area.length; cell++) {
            area[cell] = (float) ((cover.getRGB(cell % columns, cell / columns) >>> 24) / 255.0 * cellSize * cellSize);
        }
        return area;
    }
}

package dev.throng.io.internal.picture;

import dev.throng.spatial.Bounds;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Arrays;

/** Square cells over a part of the plan, numbered line by line from the south-west. Values are kept by its users. */
public record PlanGrid(double minX, double minY, double cellSize, int columns, int lines) {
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

    /** The cell that holds a point, or -1. */
    public int cellAt(double x, double y) {
        double column = (x - minX) / cellSize;
        double line = (y - minY) / cellSize;
        return column >= 0 && line >= 0 && column < columns && line < lines ? columns * (int) line + (int) column : -1;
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

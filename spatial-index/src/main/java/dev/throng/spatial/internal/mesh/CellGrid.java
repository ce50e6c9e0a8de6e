package dev.throng.spatial.internal.mesh;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.locationtech.jts.geom.Envelope;

/** A grid of squares over a mesh, each listing the cells that may touch it. Points beyond it use its border. */
final class CellGrid {
    private static final float MARGIN = 0.01f;
    private static final int MOST_SQUARES_ACROSS = 2048;

    private final float minX;
    private final float minY;
    private final float size;
    private final int columns;
    private final int rows;
    private final int[] starts;
    private final int[] cells;

    CellGrid(MeshTables mesh, Envelope bounds) {
        int cellCount = mesh.cellSurface.length;
        minX = (float) bounds.getMinX();
        minY = (float) bounds.getMinY();
        size = (float) Math.max(
                Math.sqrt(bounds.getArea() / (2 * cellCount + 1)), 0.1 + bounds.maxExtent() / MOST_SQUARES_ACROSS);
        columns = (int) (bounds.getWidth() / size) + 1;
        rows = (int) (bounds.getHeight() / size) + 1;
        starts = new int[columns * rows + 1];
        for (int cell = 0; cell < cellCount; cell++) {
            forEachSquare(mesh, cell, square -> starts[square + 1]++);
        }
        for (int square = 1; square < starts.length; square++) {
            starts[square] += starts[square - 1];
        }
        cells = new int[starts[columns * rows]];
        int[] free = starts.clone();
        for (int cell = 0; cell < cellCount; cell++) {
            int listed = cell;
            forEachSquare(mesh, cell, square -> cells[free[square]++] = listed);
        }
    }

    int column(float x) {
        return Math.clamp((long) ((x - minX) / size), 0, columns - 1);
    }

    int row(float y) {
        return Math.clamp((long) ((y - minY) / size), 0, rows - 1);
    }

    int square(int column, int row) {
        return row * columns + column;
    }

    int squareAt(float x, float y) {
        return square(column(x), row(y));
    }

    int start(int square) {
        return starts[square];
    }

    int cell(int index) {
        return cells[index];
    }

    int[] cellsNear(float left, float bottom, float right, float top) {
        IntArrayList found = new IntArrayList();
        for (int row = row(bottom); row <= row(top); row++) {
            int from = starts[square(column(left), row)];
            found.add(cells, from, starts[square(column(right), row) + 1] - from);
        }
        return Arrays.stream(found.toArray()).sorted().distinct().toArray();
    }

    /** Visits the squares under a cell row by row, so that a long slanted cell does not fill its whole box. */
    private void forEachSquare(MeshTables mesh, int cell, IntConsumer visitor) {
        int first = mesh.cellStart[cell];
        int end = mesh.cellStart[cell + 1];
        float bottom = Float.POSITIVE_INFINITY;
        float top = Float.NEGATIVE_INFINITY;
        for (int edge = first; edge < end; edge++) {
            bottom = Math.min(bottom, mesh.vertices[4 * mesh.edgeVertex[edge] + 1]);
            top = Math.max(top, mesh.vertices[4 * mesh.edgeVertex[edge] + 1]);
        }
        for (int row = row(bottom - MARGIN); row <= row(top + MARGIN); row++) {
            float low = minY + row * size - 2 * MARGIN;
            float high = low + size + 4 * MARGIN;
            float left = Float.POSITIVE_INFINITY;
            float right = Float.NEGATIVE_INFINITY;
            for (int edge = first; edge < end; edge++) {
                int a = 4 * mesh.edgeVertex[edge];
                int b = 4 * mesh.edgeVertex[edge + 1 == end ? first : edge + 1];
                float ax = mesh.vertices[a];
                float ay = mesh.vertices[a + 1];
                float bx = mesh.vertices[b];
                float by = mesh.vertices[b + 1];
                if (Math.max(ay, by) >= low && Math.min(ay, by) <= high) {
                    float fromX = ay == by ? ax : ax + (bx - ax) * (Math.clamp(ay, low, high) - ay) / (by - ay);
                    float toX = ay == by ? bx : ax + (bx - ax) * (Math.clamp(by, low, high) - ay) / (by - ay);
                    left = Math.min(left, Math.min(fromX, toX));
                    right = Math.max(right, Math.max(fromX, toX));
                }
            }
            for (int column = column(left - MARGIN); column <= column(right + MARGIN); column++) {
                visitor.accept(square(column, row));
            }
        }
    }
}

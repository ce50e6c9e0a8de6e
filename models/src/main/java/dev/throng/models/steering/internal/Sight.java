package dev.throng.models.steering.internal;

import com.carrotsearch.hppc.IntArrayList;
import dev.throng.spatial.Bounds;
import dev.throng.spatial.internal.walls.WallIndex;
import java.util.Arrays;

/** Says whether a body can walk a straight line, from a grid of the walls that it sees. Immutable. */
final class Sight {
    final WallIndex walls;
    final Bounds bounds;

    /** The faces that the walker sees. */
    final int[] faces;

    private final float minX, minY, cellSize;
    private final int columns, lines;

    /** Where each cell's faces start in {@link #facesByCell}. */
    private final int[] starts;

    private final int[] facesByCell;

    /** Queries may ask for a clearance of up to {@code reach} metres. */
    Sight(WallIndex walls, int mask, float reach) {
        this.walls = walls;
        IntArrayList seen = new IntArrayList();
        Bounds all = Bounds.NONE;
        for (int face = 0; face < walls.size(); face++) {
            if ((walls.classes[face] & mask) != 0) {
                seen.add(face);
                all = all.plus(boundsOf(face));
            }
        }
        faces = seen.toArray();
        bounds = all;
        Bounds box = all.isEmpty() ? Bounds.of(0, 0) : all;
        minX = (float) box.minX() - reach;
        minY = (float) box.minY() - reach;
        double width = box.maxX() - minX + reach;
        double height = box.maxY() - minY + reach;
        cellSize = (float) Math.max(1, Math.sqrt(width * height / (2 * faces.length + 1)));
        columns = (int) (width / cellSize) + 1;
        lines = (int) (height / cellSize) + 1;
        starts = new int[columns * lines + 1];
        IntArrayList pairs = cellsAndFaces(reach);
        for (int i = 0; i < pairs.size(); i += 2) {
            starts[pairs.get(i) + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] filled = starts.clone();
        facesByCell = new int[pairs.size() / 2];
        for (int i = 0; i < pairs.size(); i += 2) {
            facesByCell[filled[pairs.get(i)]++] = pairs.get(i + 1);
        }
    }

    Bounds boundsOf(int face) {
        return Bounds.of(walls.ax[face], walls.ay[face]).plus(Bounds.of(walls.bx[face], walls.by[face]));
    }

    /** The distance to the nearest wall; exact up to the reach. */
    float clearance(float x, float y) {
        int cell = line(y) * columns + column(x);
        float nearest = Float.MAX_VALUE;
        for (int i = starts[cell]; i < starts[cell + 1]; i++) {
            nearest = Math.min(nearest, walls.distance(facesByCell[i], x, y));
        }
        return nearest;
    }

    /** Whether the line goes through no wall from the front, and passes no corner more closely than the clearance. */
    boolean isClear(float x, float y, float toX, float toY, float clearance) {
        float dx = toX - x;
        float dy = toY - y;
        int column = column(x);
        int line = line(y);
        int columnsLeft = Math.abs(column(toX) - column);
        int linesLeft = Math.abs(line(toY) - line);
        // The shares of the way at which it enters the next column and the next line.
        float nextColumn = (minX + (dx > 0 ? column + 1 : column) * cellSize - x) / dx;
        float nextLine = (minY + (dy > 0 ? line + 1 : line) * cellSize - y) / dy;
        while (!blockedIn(line * columns + column, x, y, dx, dy, clearance)) {
            if (columnsLeft > 0 && (linesLeft == 0 || nextColumn < nextLine)) {
                columnsLeft--;
                column += dx > 0 ? 1 : -1;
                nextColumn += cellSize / Math.abs(dx);
            } else if (linesLeft > 0) {
                linesLeft--;
                line += dy > 0 ? 1 : -1;
                nextLine += cellSize / Math.abs(dy);
            } else {
                return true;
            }
        }
        return false;
    }

    private boolean blockedIn(int cell, float x, float y, float dx, float dy, float clearance) {
        float lengthSquared = dx * dx + dy * dy;
        float tooClose = clearance * clearance * lengthSquared;
        for (int i = starts[cell]; i < starts[cell + 1]; i++) {
            int face = facesByCell[i];
            float ax = walls.ax[face] - x;
            float ay = walls.ay[face] - y;
            float bx = walls.bx[face] - x;
            float by = walls.by[face] - y;
            float sideOfA = dx * ay - dy * ax;
            float sideOfB = dx * by - dy * bx;
            if (sideOfA * sideOfB <= 0 && walls.side(face, x, y) >= 0 && walls.side(face, x + dx, y + dy) < -1e-4f) {
                return true;
            }
            if ((sideOfA * sideOfA < tooClose && isBeside(dx * ax + dy * ay, lengthSquared))
                    || (sideOfB * sideOfB < tooClose && isBeside(dx * bx + dy * by, lengthSquared))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isBeside(float along, float lengthSquared) {
        return along > 0 && along < lengthSquared;
    }

    private IntArrayList cellsAndFaces(float reach) {
        IntArrayList pairs = new IntArrayList();
        for (int face : faces) {
            Bounds box = boundsOf(face);
            for (int line = line((float) box.minY() - reach); line <= line((float) box.maxY() + reach); line++) {
                int last = column((float) box.maxX() + reach);
                for (int column = column((float) box.minX() - reach); column <= last; column++) {
                    float fromMiddle =
                            walls.distance(face, minX + (column + 0.5f) * cellSize, minY + (line + 0.5f) * cellSize);
                    if (fromMiddle < reach + 0.71f * cellSize) {
                        pairs.add(line * columns + column, face);
                    }
                }
            }
        }
        return pairs;
    }

    private int column(float x) {
        return Math.clamp((long) ((x - minX) / cellSize), 0, columns - 1);
    }

    private int line(float y) {
        return Math.clamp((long) ((y - minY) / cellSize), 0, lines - 1);
    }
}

package dev.throng.models.steering.internal;

import com.carrotsearch.hppc.IntArrayList;
import dev.throng.spatial.Bounds;
import dev.throng.spatial.internal.walls.WallIndex;
import java.util.Arrays;

/** Says whether a body can walk a straight line, from a grid of the walls that it sees. Immutable. */
final class Sight {
    static final int NONE = -1;

    final WallIndex walls;
    final Bounds bounds;

    /** The faces that the walker sees. */
    final int[] faces;

    private final float minX, minY, cellSize;
    private final int columns, lines;

    /** Where each cell's faces start in {@link #facesByCell}. */
    private final int[] starts;

    private final int[] facesByCell;

    /** The ends of those faces, in the same order, so that a cell's walls lie together in memory. */
    private final float[] ends;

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
        ends = new float[4 * facesByCell.length];
        for (int i = 0; i < facesByCell.length; i++) {
            ends[4 * i] = walls.ax[facesByCell[i]];
            ends[4 * i + 1] = walls.ay[facesByCell[i]];
            ends[4 * i + 2] = walls.bx[facesByCell[i]];
            ends[4 * i + 3] = walls.by[facesByCell[i]];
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
        return obstruction(x, y, toX, toY, clearance, NONE) == NONE;
    }

    /**
     * Something that keeps a line from being clear, or {@link #NONE}. What obstructed a similar line can be passed as
     * {@code suspect}, and is tried first.
     */
    int obstruction(float x, float y, float toX, float toY, float clearance, int suspect) {
        float dx = toX - x;
        float dy = toY - y;
        if (suspect != NONE && firstInTheWay(suspect, suspect + 1, x, y, dx, dy, clearance) != NONE) {
            return suspect;
        }
        int column = column(x);
        int line = line(y);
        int columnsLeft = Math.abs(column(toX) - column);
        int linesLeft = Math.abs(line(toY) - line);
        // The shares of the way at which it enters the next column and the next line.
        float nextColumn = (minX + (dx > 0 ? column + 1 : column) * cellSize - x) / dx;
        float nextLine = (minY + (dy > 0 ? line + 1 : line) * cellSize - y) / dy;
        float perColumn = cellSize / Math.abs(dx);
        float perLine = cellSize / Math.abs(dy);
        while (true) {
            int cell = line * columns + column;
            int found = firstInTheWay(starts[cell], starts[cell + 1], x, y, dx, dy, clearance);
            if (found != NONE) {
                return found;
            }
            if (columnsLeft > 0 && (linesLeft == 0 || nextColumn < nextLine)) {
                columnsLeft--;
                column += dx > 0 ? 1 : -1;
                nextColumn += perColumn;
            } else if (linesLeft > 0) {
                linesLeft--;
                line += dy > 0 ? 1 : -1;
                nextLine += perLine;
            } else {
                return NONE;
            }
        }
    }

    private int firstInTheWay(int from, int to, float x, float y, float dx, float dy, float clearance) {
        float lengthSquared = dx * dx + dy * dy;
        float tooClose = clearance * clearance * lengthSquared;
        for (int i = from; i < to; i++) {
            float ax = ends[4 * i] - x;
            float ay = ends[4 * i + 1] - y;
            float bx = ends[4 * i + 2] - x;
            float by = ends[4 * i + 3] - y;
            float sideOfA = dx * ay - dy * ax;
            float sideOfB = dx * by - dy * bx;
            int face = facesByCell[i];
            if (sideOfA * sideOfB <= 0 && walls.side(face, x, y) >= 0 && walls.side(face, x + dx, y + dy) < -1e-4f) {
                return i;
            }
            if ((sideOfA * sideOfA < tooClose && isBeside(dx * ax + dy * ay, lengthSquared))
                    || (sideOfB * sideOfB < tooClose && isBeside(dx * bx + dy * by, lengthSquared))) {
                return i;
            }
        }
        return NONE;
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

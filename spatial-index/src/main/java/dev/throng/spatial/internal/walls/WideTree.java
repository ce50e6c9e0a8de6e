package dev.throng.spatial.internal.walls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Boxes over the faces in groups of 16, over those groups in groups of 16, and so on, for vector code to test a whole
 * group at once. A group is six runs of 16 floats: least and greatest x, y and z. Spare places hold empty boxes.
 */
final class WideTree {
    static final int FAN_OUT = 16;
    static final int GROUP = 6 * FAN_OUT;

    /** Level 0 has the faces' own boxes; the last level is one group. */
    final float[][] levels;

    /** The faces' own boxes again, but empty for those that hide nobody. */
    final float[] opaqueFaces;

    /** For each group of faces, four runs of 16: x and y of the start, and of the direction. */
    final float[] lines;

    WideTree(WallIndex walls) {
        List<float[]> built = new ArrayList<>();
        float[] level = emptyLevel(walls.size());
        opaqueFaces = emptyLevel(walls.size());
        lines = new float[level.length / 6 * 4];
        for (int face = 0; face < walls.size(); face++) {
            setBox(level, walls, face);
            if (walls.opaque[face]) {
                setBox(opaqueFaces, walls, face);
            }
            int at = face / FAN_OUT * 4 * FAN_OUT + face % FAN_OUT;
            lines[at] = walls.ax[face];
            lines[at + FAN_OUT] = walls.ay[face];
            lines[at + 2 * FAN_OUT] = walls.dirX[face];
            lines[at + 3 * FAN_OUT] = walls.dirY[face];
        }
        built.add(level);
        while (level.length > GROUP) {
            level = above(level);
            built.add(level);
        }
        levels = built.toArray(float[][]::new);
    }

    private static void setBox(float[] level, WallIndex walls, int face) {
        widen(level, face, 0, Math.min(walls.ax[face], walls.bx[face]), Math.max(walls.ax[face], walls.bx[face]));
        widen(level, face, 1, Math.min(walls.ay[face], walls.by[face]), Math.max(walls.ay[face], walls.by[face]));
        widen(level, face, 2, walls.zLow[face], walls.zHigh[face]);
    }

    private static float[] above(float[] level) {
        float[] above = emptyLevel(level.length / GROUP);
        for (int box = 0; box < level.length / 6; box++) {
            for (int axis = 0; axis < 3; axis++) {
                widen(above, box / FAN_OUT, axis, level[at(box, axis)], level[at(box, axis) + FAN_OUT]);
            }
        }
        return above;
    }

    private static float[] emptyLevel(int boxes) {
        float[] level = new float[Math.max(1, Math.ceilDiv(boxes, FAN_OUT)) * GROUP];
        for (int run = 0; run < level.length; run += 2 * FAN_OUT) {
            Arrays.fill(level, run, run + FAN_OUT, Float.POSITIVE_INFINITY);
            Arrays.fill(level, run + FAN_OUT, run + 2 * FAN_OUT, Float.NEGATIVE_INFINITY);
        }
        return level;
    }

    private static void widen(float[] level, int box, int axis, float min, float max) {
        int at = at(box, axis);
        level[at] = Math.min(level[at], min);
        level[at + FAN_OUT] = Math.max(level[at + FAN_OUT], max);
    }

    private static int at(int box, int axis) {
        return box / FAN_OUT * GROUP + 2 * FAN_OUT * axis + box % FAN_OUT;
    }
}

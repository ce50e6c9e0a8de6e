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

    WideTree(Face[] faces) {
        List<float[]> built = new ArrayList<>();
        float[] level = emptyLevel(faces.length);
        for (int i = 0; i < faces.length; i++) {
            Face face = faces[i];
            widen(level, i, 0, Math.min(face.ax(), face.bx()), Math.max(face.ax(), face.bx()));
            widen(level, i, 1, Math.min(face.ay(), face.by()), Math.max(face.ay(), face.by()));
            widen(level, i, 2, face.wall().zLow(), face.wall().zHigh());
        }
        built.add(level);
        while (level.length > GROUP) {
            level = above(level);
            built.add(level);
        }
        levels = built.toArray(float[][]::new);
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

package dev.throng.spatial.internal.walls;

import static dev.throng.spatial.internal.walls.WideTree.FAN_OUT;
import static dev.throng.spatial.internal.walls.WideTree.GROUP;
import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.I;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** The vector twin of {@link WallIndex#query}. It goes level by level, with no branch to mispredict. One per thread. */
public final class VectorWallQuery {
    private int[] found = new int[256];
    private int[] groups = new int[256];
    private int count;
    private float minX, minY, maxX, maxY, minZ, maxZ;

    /** Returns how many faces meet the box; they are then {@link #face}. */
    public int find(WallIndex walls, float fromX, float fromY, float toX, float toY, float fromZ, float toZ) {
        minX = fromX;
        minY = fromY;
        maxX = toX;
        maxY = toY;
        minZ = fromZ;
        maxZ = toZ;
        float[][] levels = walls.wideTree.levels;
        found[0] = 0;
        count = 1;
        for (int level = levels.length - 1; level >= 0 && count > 0; level--) {
            int[] parents = found;
            found = groups.length < (count + 1) * FAN_OUT ? Arrays.copyOf(groups, 2 * (count + 1) * FAN_OUT) : groups;
            groups = parents;
            count = descend(levels[level], count);
        }
        return count;
    }

    public int face(int index) {
        return found[index];
    }

    private int descend(float[] level, int parents) {
        int kept = 0;
        for (int i = 0; i < parents * (FAN_OUT / W); i++) {
            int group = groups[i / (FAN_OUT / W)];
            int offset = i % (FAN_OUT / W) * W;
            int at = group * GROUP + offset;
            long meeting = fromArray(F, level, at)
                    .compare(LE, maxX)
                    .and(fromArray(F, level, at + FAN_OUT).compare(GE, minX))
                    .and(fromArray(F, level, at + 2 * FAN_OUT).compare(LE, maxY))
                    .and(fromArray(F, level, at + 3 * FAN_OUT).compare(GE, minY))
                    .and(fromArray(F, level, at + 4 * FAN_OUT).compare(LE, maxZ))
                    .and(fromArray(F, level, at + 5 * FAN_OUT).compare(GE, minZ))
                    .toLong();
            IntVector.broadcast(I, group * FAN_OUT + offset)
                    .addIndex(1)
                    .compress(VectorMask.fromLong(I, meeting))
                    .intoArray(found, kept);
            kept += Long.bitCount(meeting);
        }
        return kept;
    }
}

package dev.throng.spatial.internal.neighbours;

import java.util.Arrays;

/**
 * What a block of consecutive agents has around it, laid out for one agent per vector lane: the value for a row and a
 * lane is at {@code row * lanes + lane}. Scalar twins get the same layout with one lane.
 *
 * <p>A lane meets its neighbours and walls in the same order whatever the number of lanes, but rows that are absent
 * for it may lie between them. Absent rows hold finite, meaningless values; a kernel must blend their terms away.
 * Arrays may be replaced by longer ones between blocks, so do not keep them.
 */
public final class Neighbourhood {
    /** The distance, or squared distance, of a neighbour or wall that a lane does not have. */
    public static final float ABSENT = 1e30f;

    public static final int MOST_NEIGHBOURS = 32;

    public final int lanes;

    /** The store row of lane 0; a kernel loads the agents' own values from there. */
    public int first;

    /** Lanes in use. The others have no neighbours and no walls, and their results are dropped. */
    public int size;

    /** Rows of neighbours: nearest first under a limit, otherwise in store order. */
    public int rows;

    /** From the agent to its neighbour. Never both zero: agents on one point are shown a millimetre apart. */
    public float[] dx, dy;

    public float[] distanceSquared;

    /** The neighbours' values in the columns that the query lists, in that order. */
    public final float[][] values;

    /** For each lane, the distance within which walls are staged. The kernel fills it when asked. */
    public final float[] wallRange;

    /** Rows of walls. Where two walls meet, their corner counts once. */
    public int wallRows;

    /** To the nearest point of the wall. */
    public float[] wallDistance;

    /** The unit vector from that point to the agent; zero where absent. */
    public float[] wallNormalX, wallNormalY;

    /** For each wall row, not for each lane: its face in the wall index. */
    public int[] wallFace;

    /** For each lane, a distance within which no wall faces it. */
    public final float[] clearance;

    /** Where the kernel leaves each lane's new velocity. */
    public final float[] resultX, resultY;

    Neighbourhood(int lanes, int fields) {
        this.lanes = lanes;
        dx = new float[MOST_NEIGHBOURS * lanes];
        dy = new float[dx.length];
        distanceSquared = new float[dx.length];
        values = new float[fields][dx.length];
        wallRange = new float[lanes];
        wallFace = new int[MOST_NEIGHBOURS];
        wallDistance = new float[dx.length];
        wallNormalX = new float[dx.length];
        wallNormalY = new float[dx.length];
        clearance = new float[lanes];
        resultX = new float[lanes];
        resultY = new float[lanes];
    }

    void reserveRows(int wanted) {
        if (dx.length < wanted * lanes) {
            int length = 2 * wanted * lanes;
            dx = Arrays.copyOf(dx, length);
            dy = Arrays.copyOf(dy, length);
            distanceSquared = Arrays.copyOf(distanceSquared, length);
            for (int field = 0; field < values.length; field++) {
                values[field] = Arrays.copyOf(values[field], length);
            }
        }
    }

    void reserveWallRows(int wanted) {
        if (wallFace.length < wanted) {
            wallFace = new int[2 * wanted];
            wallDistance = new float[2 * wanted * lanes];
            wallNormalX = new float[wallDistance.length];
            wallNormalY = new float[wallDistance.length];
        }
    }
}

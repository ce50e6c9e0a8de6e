package dev.throng.spatial.internal.walls;

import com.carrotsearch.hppc.IntArrayList;

/**
 * Shortens a step so that the straight way from its start to its end, as floats will store them, crosses no wall. A
 * step that hits a wall slides along it; one that cannot is not taken. One instance per thread.
 */
public final class WallGuard {
    /** Centres stop this far from a wall, so that rounding never leaves their side in doubt. */
    public static final float GAP = 1e-3f;

    private static final int SLIDES = 4;

    private final IntArrayList near = new IntArrayList(64);
    private float endX;
    private float endY;

    public float endX() {
        return endX;
    }

    public float endY() {
        return endY;
    }

    /** Returns whether a wall changed the step; its end is then in {@link #endX()} and {@link #endY()}. */
    public boolean confine(WallIndex walls, float x, float y, float z, int mask, float toX, float toY) {
        float gap = Math.max(GAP, 4 * Math.ulp(Math.max(Math.abs(x), Math.abs(y))));
        float reach = Math.abs(toX - x) + Math.abs(toY - y) + (2 * SLIDES + 2) * gap;
        walls.query(x - reach, y - reach, x + reach, y + reach, z, z, near);
        endX = toX;
        endY = toY;
        for (int slide = 0; slide <= SLIDES; slide++) {
            int hit = firstHit(walls, x, y, z, mask, gap);
            if (hit < 0) {
                return slide > 0;
            }
            double push = 1.5 * gap - side(walls, hit, endX, endY);
            endX = (float) (endX + push * walls.dirY[hit]);
            endY = (float) (endY - push * walls.dirX[hit]);
        }
        endX = x;
        endY = y;
        return true;
    }

    private int firstHit(WallIndex walls, float x, float y, float z, int mask, float gap) {
        int first = -1;
        double firstShare = Double.POSITIVE_INFINITY;
        for (int i = 0; i < near.size(); i++) {
            int face = near.get(i);
            double before = side(walls, face, x, y);
            double after = side(walls, face, endX, endY);
            // Somebody exactly on a two-sided wall belongs to its front, or both faces would hold them for ever.
            boolean inFront = walls.back[face] ? before > 0 : before >= 0;
            if (!inFront || after >= gap || after >= before || !walls.concerns(face, z, mask)) {
                continue;
            }
            double share = after >= 0 ? 1 : before / (before - after);
            double along = (x + share * (endX - (double) x) - walls.ax[face]) * walls.dirX[face]
                    + (y + share * (endY - (double) y) - walls.ay[face]) * walls.dirY[face];
            double slack = gap / 2 + walls.length[face] * 2e-7;
            if (along >= -slack && along <= walls.length[face] + slack && share < firstShare) {
                first = face;
                firstShare = share;
            }
        }
        return first;
    }

    /** From the end points, not the rounded direction, so that the sign is right however long the wall is. */
    private static double side(WallIndex walls, int face, double x, double y) {
        double wallX = walls.bx[face] - (double) walls.ax[face];
        double wallY = walls.by[face] - (double) walls.ay[face];
        return ((x - walls.ax[face]) * wallY - (y - walls.ay[face]) * wallX) / walls.length[face];
    }
}

package dev.throng.spatial.internal.neighbours;

import dev.throng.spatial.internal.walls.WallIndex;

/** The rule by which a wall hides a neighbour, and by which a corner counts once. Vector code follows it to the bit. */
final class Sight {
    /** A wall seen more edge-on than this hides nothing, because rounding would decide what lies behind it. */
    static final float EDGE_ON = 1e-3f;

    private Sight() {}

    static boolean hides(WallIndex walls, int face, float x, float y, float otherX, float otherY) {
        float side = walls.side(face, x, y);
        float otherSide = walls.side(face, otherX, otherY);
        if (!(EDGE_ON < side && otherSide < 0 && walls.opaque[face])) {
            return false;
        }
        float along = walls.along(face, x, y);
        float otherAlong = walls.along(face, otherX, otherY);
        float length = walls.length[face];
        int place = along < 0 ? -1 : length < along ? 1 : 0;
        if (place == (otherAlong < 0 ? -1 : length < otherAlong ? 1 : 0)) {
            return place == 0;
        }
        // Where the line of sight meets the wall's line, times (side - otherSide).
        float crossing = Math.fma(side, otherAlong, along * -otherSide);
        return crossing >= 0 && crossing <= (side - otherSide) * length;
    }

    /** Whether the face's nearest point is a corner that the adjoining face stands for. */
    static boolean leavesCornerToNeighbour(WallIndex walls, int face, float x, float y) {
        float along = walls.along(face, x, y);
        int next = walls.next[face];
        int previous = walls.previous[face];
        boolean toNext = next >= 0 && along >= walls.length[face] && walls.side(next, x, y) >= 0;
        boolean toPrevious = previous >= 0
                && along <= 0
                && walls.side(previous, x, y) >= 0
                && walls.along(previous, x, y) < walls.length[previous];
        return toNext || toPrevious;
    }
}

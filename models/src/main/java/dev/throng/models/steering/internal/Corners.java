package dev.throng.models.steering.internal;

import com.carrotsearch.hppc.FloatArrayList;
import dev.throng.spatial.internal.walls.WallIndex;

/** The points at which a shortest way can turn: one or two off each corner that juts into the free space. */
final class Corners {
    /** The gaps, in metres, that a body would like to leave at a corner. It takes the first for which there is room. */
    private static final float[] GAPS = {0.25f, 0.1f, 0.04f, 0};

    static final float WIDEST_GAP = GAPS[0];

    private static final float STRAIGHT = 1e-3f;

    private final Sight sight;
    private final float radius;
    private final FloatArrayList points = new FloatArrayList();

    private Corners(Sight sight, float radius) {
        this.sight = sight;
        this.radius = radius;
    }

    /** As x, y, x, y and so on. */
    static float[] of(Sight sight, float radius) {
        Corners corners = new Corners(sight, radius);
        WallIndex walls = sight.walls;
        for (int face : sight.faces) {
            float inX = walls.dirX[face];
            float inY = walls.dirY[face];
            int next = walls.next[face];
            float outX = next < 0 ? -inX : walls.dirX[next];
            float outY = next < 0 ? -inY : walls.dirY[next];
            corners.add(walls.bx[face], walls.by[face], inX, inY, outX, outY);
            if (walls.previous[face] < 0) {
                corners.add(walls.ax[face], walls.ay[face], -inX, -inY, inX, inY);
            }
        }
        return corners.points.toArray();
    }

    /** The free side is on the right, so a corner juts out where the wall turns left or back. */
    private void add(float x, float y, float inX, float inY, float outX, float outY) {
        float sine = inX * outY - inY * outX;
        float cosine = inX * outX + inY * outY;
        if (sine < (cosine > 0 ? STRAIGHT : -STRAIGHT)) {
            return;
        }
        float length = (float) Math.sqrt((inX - outX) * (inX - outX) + (inY - outY) * (inY - outY));
        float tipX = (inX - outX) / length;
        float tipY = (inY - outY) / length;
        float offset = radius;
        for (float gap : GAPS) {
            offset = radius + gap;
            if (hasRoom(x, y, inY, -inX, offset)
                    && hasRoom(x, y, outY, -outX, offset)
                    && hasRoom(x, y, tipX, tipY, offset)) {
                break;
            }
        }
        if (cosine > -0.1f) {
            addBetween(x, y, inY, -inX, outY, -outX, offset);
        } else {
            addBetween(x, y, inY, -inX, tipX, tipY, offset);
            addBetween(x, y, tipX, tipY, outY, -outX, offset);
        }
    }

    private boolean hasRoom(float x, float y, float unitX, float unitY, float offset) {
        return sight.clearance(x + offset * unitX, y + offset * unitY) > 0.95f * offset;
    }

    /** Adds the point where two tangents to the circle about a corner meet, given their normals. */
    private void addBetween(float x, float y, float ax, float ay, float bx, float by, float offset) {
        float scale = offset / (1 + ax * bx + ay * by);
        float pointX = x + (ax + bx) * scale;
        float pointY = y + (ay + by) * scale;
        if (sight.clearance(pointX, pointY) > radius / 2) {
            points.add(pointX, pointY);
        }
    }
}

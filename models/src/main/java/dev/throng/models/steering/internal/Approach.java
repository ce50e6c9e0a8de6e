package dev.throng.models.steering.internal;

import dev.throng.models.internal.Target;
import org.jspecify.annotations.Nullable;

/** The last, straight leg to a goal, which is a shared target or a point. Scratch memory for one thread. */
final class Approach {
    /** The distance, in metres, over which the slope of a target's distance is taken. */
    private static final float PROBE = 0.02f;

    private static final float WELL_INSIDE = 0.05f;

    /** Where the leg that {@link #find} found ends. */
    float endX, endY;

    private @Nullable Target target;
    private float goalX, goalY;

    void aimAt(Target shared) {
        target = shared;
        goalX = shared.x;
        goalY = shared.y;
    }

    void aimAt(float x, float y) {
        target = null;
        goalX = x;
        goalY = y;
    }

    float goalX() {
        return goalX;
    }

    float goalY() {
        return goalY;
    }

    /** The length of the shortest leg, if no wall were in the way. */
    float distance(float x, float y) {
        return target == null ? length(goalX - x, goalY - y) : target.distance(x, y);
    }

    /** Looks for a clear leg to the goal's nearest point, or else towards its middle. */
    boolean find(Sight sight, float x, float y, float clearance) {
        endX = goalX;
        endY = goalY;
        if (target == null) {
            return sight.isClear(x, y, goalX, goalY, clearance);
        }
        float distance = target.distance(x, y);
        if (distance == 0) {
            endX = x;
            endY = y;
            return true;
        }
        float downX = target.distance(x - PROBE, y) - target.distance(x + PROBE, y);
        float downY = target.distance(x, y - PROBE) - target.distance(x, y + PROBE);
        float slope = length(downX, downY);
        if (slope > 0) {
            endX = x + downX / slope * distance;
            endY = y + downY / slope * distance;
            // Ending a little nearer the middle keeps the leg off the goal's corners, which often touch walls.
            float toMiddle = length(goalX - endX, goalY - endY);
            float share = Math.min(1, (WELL_INSIDE + 2 * clearance) / Math.max(toMiddle, 1e-6f));
            float insideX = endX + (goalX - endX) * share;
            float insideY = endY + (goalY - endY) * share;
            if (target.distance(insideX, insideY) < PROBE
                    && isClearTo(target, sight, x, y, insideX, insideY, clearance)) {
                return true;
            }
            float beyond = (distance + PROBE) / slope;
            if (isClearTo(target, sight, x, y, x + downX * beyond, y + downY * beyond, clearance)
                    && sight.clearance(endX, endY) >= clearance) {
                return true;
            }
        }
        return isClearTo(target, sight, x, y, goalX, goalY, clearance);
    }

    /** Only the part of the line before it enters the target has to be clear: an exit may reach into a wall. */
    private boolean isClearTo(Target shape, Sight sight, float x, float y, float toX, float toY, float clearance) {
        endX = toX;
        endY = toY;
        if (shape.contains(toX, toY)) {
            float outside = 0;
            float inside = 1;
            for (int halving = 0; halving < 10; halving++) {
                float share = (outside + inside) / 2;
                if (shape.contains(x + (toX - x) * share, y + (toY - y) * share)) {
                    inside = share;
                } else {
                    outside = share;
                }
            }
            return sight.isClear(x, y, x + (toX - x) * inside, y + (toY - y) * inside, clearance);
        }
        return sight.isClear(x, y, toX, toY, clearance);
    }

    private static float length(float dx, float dy) {
        return (float) Math.sqrt(dx * dx + dy * dy);
    }
}

package dev.throng.spatial.internal.walls;

import java.util.ArrayList;
import java.util.List;

/**
 * A segment from a to b, in metres from the origin. A one-sided wall exists only for agents on its right.
 *
 * @param zLow the least height of an agent for whom the wall exists
 * @param zHigh the greatest such height
 * @param classes a bit mask; an agent sees the wall if its own mask shares a bit with it
 */
public record Wall(float ax, float ay, float bx, float by, float zLow, float zHigh, int classes, boolean twoSided) {
    /** A wall of class 1 that reaches through all floors. */
    public static Wall of(float ax, float ay, float bx, float by, boolean twoSided) {
        return new Wall(ax, ay, bx, by, -Float.MAX_VALUE, Float.MAX_VALUE, 1, twoSided);
    }

    /** The one-sided walls along a closed ring of x, y, x, y…; a counter-clockwise ring is solid. */
    public static List<Wall> around(float[] ring, int classes) {
        List<Wall> walls = new ArrayList<>();
        for (int a = 0; a < ring.length; a += 2) {
            int b = (a + 2) % ring.length;
            walls.add(new Wall(
                    ring[a], ring[a + 1], ring[b], ring[b + 1], -Float.MAX_VALUE, Float.MAX_VALUE, classes, false));
        }
        return walls;
    }
}

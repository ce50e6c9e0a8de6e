package dev.throng.spatial.internal.walls;

/** One side of a wall, seen from its right. {@code back} marks the second face of a two-sided wall. */
record Face(float ax, float ay, float bx, float by, Wall wall, boolean back) {
    float middle(int axis) {
        return switch (axis) {
            case 0 -> (ax + bx) / 2;
            case 1 -> (ay + by) / 2;
            // Floors weigh more than distance in the plan, since a query touches only one.
            default -> 8 * Math.clamp(wall.zLow(), -1e4f, 1e4f);
        };
    }

    /** Whether {@code next} carries on where this face ends, for the same agents. */
    boolean continuesAs(Face next) {
        return wall.classes() == next.wall.classes()
                && wall.zLow() < next.wall.zHigh()
                && next.wall.zLow() < wall.zHigh();
    }
}

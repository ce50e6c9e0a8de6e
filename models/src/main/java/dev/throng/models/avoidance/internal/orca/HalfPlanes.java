package dev.throng.models.avoidance.internal.orca;

import java.util.Arrays;

/**
 * Constraints on a velocity v: each allows {@code nx * vx + ny * vy >= c}, with a unit normal. Three zeros allow
 * everything, and stand where a lane has no constraint. The rows of walls come first.
 */
public final class HalfPlanes {
    /** A violation must exceed what is tolerated by this much, in m/s, to count. */
    static final float SLACK = 1e-6f;

    /** Lines whose directions' sine is below this are parallel. */
    static final float PARALLEL = 1e-5f;

    static final float FAR = 1e30f;

    /** Row after row: the lanes' nx, then their ny, then their c. */
    public float[] values;

    /** Rows that must hold even when no velocity satisfies all. */
    public int wallRows;

    /** All rows, those of walls included. */
    public int rows;

    private final int lanes;

    public HalfPlanes(int lanes) {
        this.lanes = lanes;
        values = new float[3 * lanes * 48];
    }

    /** Sets the counts and makes room, keeping the values. */
    public void resize(int walls, int neighbours) {
        wallRows = walls;
        rows = walls + neighbours;
        if (values.length < 3 * lanes * rows) {
            values = Arrays.copyOf(values, 6 * lanes * rows);
        }
    }
}

package dev.throng.models.people.internal;

import dev.throng.kernel.Bodies;
import java.util.Arrays;

/** Bodies in a hashed grid, to find who is in the way of another. It allocates only when it grows. */
final class Discs {
    /** Bodies further apart in height than this, in metres, are on different floors. */
    static final float BODY_HEIGHT = 1.8f;

    private static final int NONE = -1;
    private static final int ROW_STRIDE = 0x9E3779B1;

    float[] x = {}, y = {}, z = {}, radius = {};
    int count;

    /** What {@link #overlap} found: the sum of the ways out of each body that is too close. */
    float pushX, pushY;

    private int[] next = {};
    private int[] heads = {};
    private int mask;
    private float cellsPerMetre;

    /** Empties the grid, for so many bodies of at most this radius. */
    void reset(int capacity, float largestRadius) {
        int slots = Integer.highestOneBit(Math.max(capacity, 8)) * 4;
        if (heads.length < slots) {
            heads = new int[slots];
            next = new int[slots / 2];
            x = new float[slots / 2];
            y = new float[slots / 2];
            z = new float[slots / 2];
            radius = new float[slots / 2];
        }
        Arrays.fill(heads, 0, slots, NONE);
        mask = slots - 1;
        cellsPerMetre = 1 / (2.1f * largestRadius);
        count = 0;
    }

    void add(Bodies bodies, int row) {
        add(
                bodies.x().get(row),
                bodies.y().get(row),
                bodies.z().get(row),
                bodies.radius().get(row));
    }

    void add(float atX, float atY, float atZ, float size) {
        radius[count] = size;
        link(count++, atX, atY, atZ);
    }

    /** Removes the bodies that were added last, until so many remain. */
    void keepFirst(int remaining) {
        while (count > remaining) {
            unlink(--count);
        }
    }

    void move(int disc, float toX, float toY, float toZ) {
        unlink(disc);
        link(disc, toX, toY, toZ);
    }

    boolean isFree(float atX, float atY, float atZ, float size, int except) {
        return overlap(atX, atY, atZ, size, except, 0) <= 0;
    }

    /** How deep a body there would be in others, summed; the push aims to leave {@code spare} metres between them. */
    float overlap(float atX, float atY, float atZ, float size, int except, float spare) {
        pushX = 0;
        pushY = 0;
        float depth = 0;
        int column = cell(atX);
        int line = cell(atY);
        for (int around = 0; around < 9; around++) {
            int other = heads[slot(column + around % 3 - 1, line + around / 3 - 1)];
            for (; other != NONE; other = next[other]) {
                float dx = atX - x[other];
                float dy = atY - y[other];
                float wanted = size + radius[other] + spare;
                if (dx * dx + dy * dy < wanted * wanted && other != except && Math.abs(atZ - z[other]) < BODY_HEIGHT) {
                    float distance = Math.max((float) Math.sqrt(dx * dx + dy * dy), 1e-6f);
                    pushX += dx / distance * (wanted - distance);
                    pushY += dy / distance * (wanted - distance);
                    depth += Math.max(0, wanted - spare - distance);
                }
            }
        }
        return depth;
    }

    private void link(int disc, float atX, float atY, float atZ) {
        x[disc] = atX;
        y[disc] = atY;
        z[disc] = atZ;
        int slot = slot(cell(atX), cell(atY));
        next[disc] = heads[slot];
        heads[slot] = disc;
    }

    private void unlink(int disc) {
        int slot = slot(cell(x[disc]), cell(y[disc]));
        if (heads[slot] == disc) {
            heads[slot] = next[disc];
            return;
        }
        int before = heads[slot];
        while (next[before] != disc) {
            before = next[before];
        }
        next[before] = next[disc];
    }

    private int cell(float metres) {
        return (int) Math.floor(metres * cellsPerMetre);
    }

    /** Cells side by side stay side by side in memory. */
    private int slot(int column, int line) {
        return (column + line * ROW_STRIDE) & mask;
    }
}

package dev.throng.models.measures.internal;

import java.util.Arrays;

/**
 * Some rows in hashed square cells, for the samples that need neighbours after people have moved. Cells that share a
 * bucket are told apart, so a walk over several cells meets each point once.
 */
final class PointGrid {
    static final int END = -1;

    float[] x = {}, y = {}, z = {};
    int[] row = {};
    int count;

    private int[] key = {}, next = {}, first = {};
    private float perMetre;

    /** Empties the grid, and makes room for so many points. */
    void clear(int most, float cellSize) {
        if (most >= row.length) {
            int capacity = most + most / 4 + 16;
            x = new float[capacity];
            y = new float[capacity];
            z = new float[capacity];
            row = new int[capacity];
            key = new int[capacity];
            next = new int[capacity];
            first = new int[4 * Integer.highestOneBit(capacity)];
        }
        Arrays.fill(first, END);
        perMetre = 1 / cellSize;
        count = 0;
    }

    void add(int ofRow, float atX, float atY, float atZ) {
        x[count] = atX;
        y[count] = atY;
        z[count] = atZ;
        row[count] = ofRow;
        key[count] = key(cell(atX), cell(atY));
        int bucket = bucket(key[count]);
        next[count] = first[bucket];
        first[bucket] = count++;
    }

    /** The first point in the cell so many across and up from a point's own, or {@link #END}. */
    int firstBeside(int point, int across, int up) {
        int wanted = key[point] + key(across, up);
        return skipTo(wanted, first[bucket(wanted)]);
    }

    /** The next point in the same cell, or {@link #END}. */
    int after(int point) {
        return skipTo(key[point], next[point]);
    }

    private int skipTo(int wanted, int from) {
        int point = from;
        while (point != END && key[point] != wanted) {
            point = next[point];
        }
        return point;
    }

    private int cell(float coordinate) {
        return (int) Math.floor(coordinate * perMetre);
    }

    /** Linear, so that cells side by side have buckets side by side. Far cells may share a key; that does no harm. */
    private static int key(int column, int line) {
        return column + 40_503 * line;
    }

    private int bucket(int ofKey) {
        return ofKey & (first.length - 1);
    }
}

package dev.throng.store;

/** A column of integers. */
public interface IntColumn extends Column {
    int get(int row);

    void set(int row, int value);
}

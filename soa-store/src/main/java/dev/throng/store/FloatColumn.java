package dev.throng.store;

/** A column of floats. */
public interface FloatColumn extends Column {
    float get(int row);

    void set(int row, float value);
}

package dev.throng.models.behaviour;

/** A goal that agents share. Lengths are metres from the world's origin. Throng implements it. */
public interface Place {
    /** Its middle, which may move. */
    float x();

    float y();

    double weight();

    /** Whether it has room for one more. */
    boolean available();
}

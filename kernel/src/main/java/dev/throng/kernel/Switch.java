package dev.throng.kernel;

/** Turns a system off and on. A system that is off costs nothing. Use it from the stepping thread. */
public interface Switch {
    void setOn(boolean on);
}

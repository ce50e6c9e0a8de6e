package dev.throng.models.avoidance;

/** What one agent has around it. Valid only during the call to which it is given. Throng implements it. */
public interface Vicinity {
    /** How many neighbours it has, nearest first. Those on other floors or hidden by walls are left out. */
    int neighbours();

    /** From the agent to a neighbour, in metres. Never zero together with {@link #dy}. */
    float dx(int neighbour);

    float dy(int neighbour);

    /** A neighbour's velocity. */
    float vx(int neighbour);

    float vy(int neighbour);

    float radius(int neighbour);

    /** How many walls are within its range. Where two meet, their corner counts once. */
    int walls();

    /** From the agent's centre to the nearest point of a wall. */
    float wallDistance(int wall);

    /** The unit vector from that point to the agent. */
    float wallNormalX(int wall);

    float wallNormalY(int wall);

    /** Gives the agent its new velocity. Without this call it stops. */
    void take(float vx, float vy);
}

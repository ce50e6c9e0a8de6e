package dev.throng.spatial.internal.neighbours;

/** A mutable upright box, for queries that must not allocate. */
public final class Box {
    public float minX, maxX, minY, maxY, minZ, maxZ;

    /** A square about a point, and a span of heights about it, which may be infinite. */
    public void setAround(float x, float y, float z, float reach, float height) {
        minX = Math.nextDown(x - reach);
        maxX = Math.nextUp(x + reach);
        minY = Math.nextDown(y - reach);
        maxY = Math.nextUp(y + reach);
        minZ = z - height * 1.01f;
        maxZ = z + height * 1.01f;
    }
}

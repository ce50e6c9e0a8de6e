package dev.throng.models.modifiers.internal;

import dev.throng.kernel.World;
import dev.throng.spatial.HeightField;
import dev.throng.spatial.internal.height.HeightGrid;

/** A height field in one world's coordinates. {@code u} and {@code v} count cells along x and y. */
record PlacedGrid(HeightGrid grid, float cellsPerMetre, float uAtOrigin, float vAtOrigin) {
    static PlacedGrid of(HeightField field, World world) {
        HeightGrid grid = HeightGrid.of(field);
        return new PlacedGrid(
                grid, (float) (1 / grid.cellSize), (float) ((world.originX() - grid.x) / grid.cellSize), (float)
                        ((world.originY() - grid.y) / grid.cellSize));
    }

    float u(float x) {
        return Math.fma(x, cellsPerMetre, uAtOrigin);
    }

    float v(float y) {
        return Math.fma(y, cellsPerMetre, vAtOrigin);
    }

    boolean covers(float u, float v) {
        return 0 <= u && u < (float) grid.columns && 0 <= v && v < (float) grid.rows;
    }
}

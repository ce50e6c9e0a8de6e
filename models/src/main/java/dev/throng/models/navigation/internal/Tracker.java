package dev.throng.models.navigation.internal;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.throng.kernel.Access;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.Stage;
import dev.throng.kernel.World;
import dev.throng.spatial.internal.mesh.NavMesh;
import dev.throng.store.IntColumn;
import java.lang.foreign.MemorySegment;

/**
 * Follows each agent from cell to cell after it has moved, and gives it the ground's height. For an agent off the
 * mesh the cell column holds {@link #beside} a cell nearby, or {@link NavMesh#NONE} if the mesh is empty.
 */
final class Tracker {
    /** A cell further above or below than this belongs to another storey. */
    private static final float SAME_STOREY = 1;

    /** How far around someone off the mesh a nearer cell is looked for in each step. */
    private static final float STRAY_REACH = 1;

    private final MeshGround ground;
    private final Bodies bodies;
    private final IntColumn cells;

    Tracker(World world, MeshGround ground) {
        this.ground = ground;
        bodies = world.bodies();
        cells = ground.cell;
        Access access = Access.none().reads(bodies.x(), bodies.y()).updates(cells, bodies.z());
        world.addSystem(Stage.MOVE, "track cells", access, this::track);
    }

    /** The column's value for someone off the mesh near a cell. The function is its own inverse. */
    static int beside(int cell) {
        return -2 - cell;
    }

    /** The cell that a value of the column is in or beside. */
    static int cellNear(int tracked) {
        return tracked < 0 ? beside(tracked) : tracked;
    }

    /** Finds a new agent's cell; false if it stands where nobody may start. */
    boolean place(int row) {
        NavMesh mesh = ground.mesh();
        float x = bodies.x().get(row);
        float y = bodies.y().get(row);
        // On a ready mesh, height 0 means that none was asked for.
        float z = ground.isReadyMade() && height(row) == 0 ? Float.NaN : height(row);
        int cell = mesh.locate(x, y, z);
        if (cell != NavMesh.NONE) {
            enter(mesh, row, cell);
            return true;
        }
        cells.set(row, beside(nearest(mesh, x, y, z)));
        return ground.isReadyMade() || (ground.isOpenPlane() && !mesh.covers(x, y));
    }

    /** Finds the cell of an agent that was put somewhere else, or whose mesh has changed. */
    void relocate(int row) {
        NavMesh mesh = ground.mesh();
        float x = bodies.x().get(row);
        float y = bodies.y().get(row);
        float z = height(row);
        int cell = mesh.locate(x, y, z);
        if (cell != NavMesh.NONE && Math.abs(mesh.height(cell, x, y) - z) <= SAME_STOREY) {
            enter(mesh, row, cell);
            return;
        }
        // Someone caught in a new obstacle stays on their storey, rather than dropping to the one below.
        int near = mesh.nearest(x, y, z, cell == NavMesh.NONE ? 0 : 5 * STRAY_REACH, SAME_STOREY);
        if (cell != NavMesh.NONE && near == NavMesh.NONE) {
            enter(mesh, row, cell);
        } else {
            cells.set(row, beside(near != NavMesh.NONE ? near : nearest(mesh, x, y, z)));
        }
    }

    private void track(int from, int to, int worker) {
        NavMesh mesh = ground.mesh();
        if (ground.confines()) {
            trackConfined(mesh, from, to);
            return;
        }
        for (int row = from; row < to; row++) {
            int cell = cells.get(row);
            float x = bodies.x().get(row);
            float y = bodies.y().get(row);
            boolean stayed = ground.isOpenPlane() && cell >= 0 && mesh.stillHolds(cell, x, y) && mesh.covers(x, y);
            if (!stayed && cell != NavMesh.NONE) {
                follow(mesh, row, cellNear(cell), x, y);
            }
        }
    }

    private void trackConfined(NavMesh mesh, int from, int to) {
        MemorySegment xs = bodies.x().segment();
        MemorySegment ys = bodies.y().segment();
        MemorySegment zs = bodies.z().segment();
        MemorySegment tracked = cells.segment();
        for (int row = from; row < to; row++) {
            int cell = tracked.get(JAVA_INT_UNALIGNED, 4L * row);
            float x = xs.get(JAVA_FLOAT_UNALIGNED, 4L * row);
            float y = ys.get(JAVA_FLOAT_UNALIGNED, 4L * row);
            if (cell >= 0 && mesh.stillHolds(cell, x, y)) {
                zs.set(JAVA_FLOAT_UNALIGNED, 4L * row, mesh.height(cell, x, y));
            } else if (cell != NavMesh.NONE) {
                follow(mesh, row, cellNear(cell), x, y);
            }
        }
    }

    private void follow(NavMesh mesh, int row, int last, float x, float y) {
        float z = height(row);
        int cell = mesh.walk(last, x, y);
        if (cell == NavMesh.NONE) {
            cell = mesh.locate(x, y, z);
            cell = cell != NavMesh.NONE && Math.abs(mesh.height(cell, x, y) - z) <= SAME_STOREY ? cell : NavMesh.NONE;
        }
        if (cell != NavMesh.NONE) {
            enter(mesh, row, cell);
        } else {
            int near = mesh.nearest(x, y, z, STRAY_REACH, SAME_STOREY);
            cells.set(row, beside(near == NavMesh.NONE ? last : near));
        }
    }

    private void enter(NavMesh mesh, int row, int cell) {
        cells.set(row, cell);
        if (!ground.isOpenPlane()) {
            bodies.z()
                    .set(row, mesh.height(cell, bodies.x().get(row), bodies.y().get(row)));
        }
    }

    /** On an open plane the mesh is flat, and heights are left to the terrain. */
    private float height(int row) {
        return ground.isOpenPlane() ? 0 : bodies.z().get(row);
    }

    /** The nearest cell however far, on the same storey if there is one. */
    static int nearest(NavMesh mesh, float x, float y, float z) {
        for (float reach = STRAY_REACH; reach < 1e3f; reach *= 4) {
            int cell = mesh.nearest(x, y, z, reach, SAME_STOREY);
            if (cell != NavMesh.NONE) {
                return cell;
            }
        }
        return mesh.nearest(x, y, z, Float.MAX_VALUE, Float.MAX_VALUE);
    }
}

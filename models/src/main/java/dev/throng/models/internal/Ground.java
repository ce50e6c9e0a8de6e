package dev.throng.models.internal;

import com.carrotsearch.hppc.IntArrayList;
import dev.throng.kernel.World;
import dev.throng.spatial.internal.walls.WallIndex;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Where people can stand: an open plane with obstacles, until a feature supplies floors. For serial code. */
public final class Ground {
    /** In place of a floor's number: the highest floor at a point. */
    public static final int ANY_FLOOR = -1;

    private static final int ALL_WALLS = -1;

    private final Surroundings surroundings;
    private final IntArrayList faces = new IntArrayList();
    private @Nullable Plan plan;

    /** The floors as they are at the moment, in metres from the origin. */
    public interface Plan {
        /** The names of the floors, stairs and ramps, by number. */
        List<String> floors();

        /** Polygons that cover all that is walkable of a floor. They may cover its obstacles too. */
        Geometry outline(int floor);

        /** The height of a floor, or of {@link #ANY_FLOOR}, at a point; NaN if not walkable. Allocates nothing. */
        float height(int floor, float x, float y);
    }

    private Ground(World world) {
        surroundings = Surroundings.of(world);
    }

    public static Ground of(World world) {
        return world.service(Ground.class, Ground::new);
    }

    /** Call it while features are installed. */
    public void setPlan(Plan floors) {
        plan = floors;
    }

    /** Null on an open plane. */
    public @Nullable Plan plan() {
        return plan;
    }

    /** The height at which someone stands there; NaN off the floor and inside an obstacle. */
    public float height(int floor, float x, float y) {
        if (plan != null) {
            return plan.height(floor, x, y);
        }
        return insideSolid(x, y) ? Float.NaN : 0;
    }

    /** Replaces the content of {@code found} with faces of the walls returned: all within reach, and some more. */
    public WallIndex wallsNear(float x, float y, float z, float reach, IntArrayList found) {
        WallIndex walls = surroundings.currentWalls();
        walls.query(x - reach, y - reach, x + reach, y + reach, z, z, found);
        return walls;
    }

    /** Whether a body there touches no wall. */
    public boolean clearOfWalls(float x, float y, float z, float radius) {
        WallIndex walls = wallsNear(x, y, z, radius, faces);
        for (int i = 0; i < faces.size(); i++) {
            if (walls.concerns(faces.get(i), z, ALL_WALLS) && walls.distance(faces.get(i), x, y) < radius) {
                return false;
            }
        }
        return true;
    }

    /** By the winding number, which holds for solids that overlap. The two faces of a thin wall cancel. */
    private boolean insideSolid(float x, float y) {
        WallIndex walls = surroundings.currentWalls();
        walls.query(x, y, Float.MAX_VALUE, y, 0, 0, faces);
        int winding = 0;
        for (int i = 0; i < faces.size(); i++) {
            int face = faces.get(i);
            boolean upwards = walls.by[face] > y;
            if (upwards == walls.ay[face] > y) {
                continue;
            }
            if (walls.distance(face, x, y) < 1e-5f) {
                return false;
            }
            if (upwards == walls.side(face, x, y) < 0) {
                winding += upwards ? 1 : -1;
            }
        }
        return winding > 0;
    }
}

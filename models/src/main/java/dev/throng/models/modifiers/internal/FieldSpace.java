package dev.throng.models.modifiers.internal;

import com.carrotsearch.hppc.IntArrayList;
import dev.throng.kernel.Access;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.World;
import dev.throng.models.internal.Surroundings;
import dev.throng.spatial.internal.walls.WallIndex;
import java.util.Arrays;

/** Room from the shared density field: the area that each person has, as a lane of a body's width. */
final class FieldSpace implements SpaceAhead {
    /** However many walls there are, this share of the ground counts as walkable. */
    private static final float LEAST_OPEN_SHARE = 0.3f;

    private final Bodies bodies;
    private final Surroundings surroundings;
    private final DensityField field;
    private final IntArrayList[] facesByWorker;

    /** Half the base of a triangle with the field's standard deviation. */
    private final float reach;

    FieldSpace(World world, float spread) {
        bodies = world.bodies();
        surroundings = Surroundings.of(world);
        field = DensityField.of(world, spread);
        reach = spread * (float) Math.sqrt(6);
        facesByWorker = new IntArrayList[world.workers()];
        Arrays.setAll(facesByWorker, _ -> new IntArrayList());
    }

    @Override
    public Access access(Access others) {
        return others.reads(bodies.x(), bodies.y(), bodies.z(), surroundings.wallMask);
    }

    @Override
    public float metres(int row, float directionX, float directionY, float enough, int worker) {
        float x = bodies.x().get(row);
        float y = bodies.y().get(row);
        float z = bodies.z().get(row);
        float aheadX = x + LOOK_AHEAD * directionX;
        float aheadY = y + LOOK_AHEAD * directionY;
        float room = 1 / (BODY_WIDTH * field.at(aheadX, aheadY, z));
        WallIndex walls = surroundings.walls();
        if (walls.size() == 0 || room * LEAST_OPEN_SHARE >= enough) {
            return room;
        }
        int mask = surroundings.wallMask.get(row);
        if (walls.inSight(x, y, z, mask, aheadX, aheadY)) {
            return room * openShare(walls, aheadX, aheadY, z, mask, facesByWorker[worker]);
        }
        return openShare(walls, x, y, z, mask, facesByWorker[worker]) / (BODY_WIDTH * field.at(x, y, z));
    }

    /** A reading averages over ground behind walls too, which would make every corridor seem emptier than it is. */
    private float openShare(WallIndex walls, float x, float y, float z, int mask, IntArrayList faces) {
        walls.query(x - reach, y - reach, x + reach, y + reach, z, z, faces);
        float open = 1;
        for (int i = 0; i < faces.size(); i++) {
            int face = faces.get(i);
            float distance = walls.side(face, x, y);
            float along = walls.along(face, x, y);
            if (distance > 0
                    && distance < reach
                    && along >= 0
                    && along < walls.length[face]
                    && walls.concerns(face, z, mask)) {
                float depth = 1 - distance / reach;
                open -= depth * depth / 2;
            }
        }
        return Math.max(open, LEAST_OPEN_SHARE);
    }
}

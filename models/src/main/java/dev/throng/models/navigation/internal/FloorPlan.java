package dev.throng.models.navigation.internal;

import dev.throng.models.internal.Ground;
import dev.throng.spatial.internal.mesh.NavMesh;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** Shows the floors to those who place people on them or draw them. */
final class FloorPlan implements Ground.Plan {
    private static final float SAME_HEIGHT = 0.01f;

    private final MeshGround ground;
    private List<String> names = List.of();

    FloorPlan(MeshGround ground) {
        this.ground = ground;
    }

    @Override
    public List<String> floors() {
        if (names.isEmpty()) {
            names = ground.site().names();
        }
        return names;
    }

    @Override
    public Geometry outline(int floor) {
        return ground.uncutOutline(floor);
    }

    @Override
    public float height(int floor, float x, float y) {
        NavMesh mesh = ground.currentMesh();
        float wanted = floor == Ground.ANY_FLOOR
                ? Float.NaN
                : (float) mesh.surfaces().get(floor).plane().at(x, y);
        int cell = mesh.locate(x, y, wanted);
        float z = cell == NavMesh.NONE ? Float.NaN : mesh.height(cell, x, y);
        return Math.abs(z - wanted) > SAME_HEIGHT ? Float.NaN : z;
    }
}

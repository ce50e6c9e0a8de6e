package dev.throng.models.readymesh.internal;

import dev.throng.kernel.Feature;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.kernel.element.Point;
import dev.throng.models.internal.Surroundings;
import dev.throng.models.navigation.internal.MeshGround;
import dev.throng.models.navigation.internal.ReadyMesh;
import dev.throng.models.walls.internal.Outline;
import dev.throng.spatial.Bounds;
import dev.throng.spatial.internal.walls.Wall;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Makes a ready mesh the world's ground. */
final class MeshFeature implements Feature {
    /** Less than the least headroom between two floors. */
    private static final float NEIGHBOUR_HEIGHT = 1.8f;

    private static final Parameter<MeshPlan> FILE =
            Parameter.resource("file", "A mesh in Menge's `.nav` format.", MeshPlan.class);
    private static final Parameter<Boolean> SOLID = Parameter.flag(
                    "solid",
                    "Whether its edges stop people and its levels hide them from each other. If not, it only guides routes.")
            .orElse(true);
    private static final Parameter<Integer> WALL_CLASSES = Parameter.integer(
                    "wall_classes",
                    "Unless 0, the file's obstacle chains become `walls` of these classes, which reach through all levels.")
            .orElse(0);

    static final ElementType<Feature> TYPE = ElementType.of(
            Feature.class,
            "mesh",
            "A ready navigation mesh in place of floors. Its slopes slow nobody.",
            MeshFeature::new,
            FILE,
            SOLID,
            WALL_CLASSES);

    private final Arguments arguments;
    private final MeshPlan plan;
    private final ReadyMesh mesh;

    private MeshFeature(Arguments arguments) {
        this.arguments = arguments;
        plan = arguments.get(FILE);
        mesh = new ReadyMesh(
                plan.polygons().stream()
                        .map(polygon -> new ReadyMesh.Cell(flat(polygon.corners()), polygon.plane()))
                        .toList(),
                plan.portals().stream()
                        .map(portal -> new int[] {portal.one(), portal.other()})
                        .toList());
    }

    @Override
    public Layer layer() {
        return Layer.GROUND;
    }

    @Override
    public Bounds bounds() {
        return plan.polygons().stream()
                .flatMap(polygon -> polygon.corners().stream())
                .map(corner -> Bounds.of(corner.x(), corner.y()))
                .reduce(Bounds.NONE, Bounds::plus);
    }

    @Override
    public void install(World world) {
        world.service(MeshPlan.class, _ -> plan);
        MeshGround.of(world).useReadyMesh(mesh, arguments.get(SOLID));
        if (arguments.get(SOLID)) {
            Surroundings.of(world).neighbourHeight = NEIGHBOUR_HEIGHT;
        }
        if (arguments.get(WALL_CLASSES) != 0) {
            List<Wall> walls = new ArrayList<>();
            plan.walls()
                    .forEach(chain -> new Outline(chain.points(), chain.closed(), arguments.get(WALL_CLASSES))
                            .addTo(walls, world));
            Surroundings.of(world).setWalls(this, walls);
        }
    }

    private static double[] flat(List<Point> points) {
        return points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
    }
}

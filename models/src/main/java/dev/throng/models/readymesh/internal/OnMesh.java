package dev.throng.models.readymesh.internal;

import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.kernel.element.Point;
import dev.throng.models.internal.Placement;
import dev.throng.models.internal.Spawner;
import dev.throng.models.population.internal.Pattern;
import dev.throng.spatial.Bounds;
import java.util.List;
import java.util.Locale;

/** People at listed points of one part of a ready mesh, which decides their level where several overlap. */
final class OnMesh implements Placement {
    private static final Parameter<String> PART = Parameter.text(
                    "part", "A group of polygons in the mesh's file; by default all of them.")
            .optional();

    static final ElementType<Placement> TYPE = ElementType.of(
            Placement.class,
            "on_mesh",
            "People at listed points, each on the first polygon of the scenario's `mesh` that holds it.",
            OnMesh::new,
            Pattern.AT,
            PART,
            Pattern.DISPLACE);

    private final Arguments arguments;
    private final Pattern points;

    private OnMesh(Arguments arguments) {
        this.arguments = arguments;
        points = Pattern.listed(arguments);
    }

    @Override
    public Bounds bounds() {
        return points.bounds();
    }

    @Override
    public void populate(World world, Spawner spawner) {
        List<MeshPlan.Polygon> polygons = polygons(world);
        points.populate(world, spawner, point -> height(polygons, point));
    }

    private List<MeshPlan.Polygon> polygons(World world) {
        MeshPlan plan = world.findService(MeshPlan.class);
        if (plan == null) {
            throw arguments.fault("'on_mesh' needs a 'mesh' in the scenario");
        }
        List<MeshPlan.Polygon> polygons = plan.polygons().stream()
                .filter(polygon -> !arguments.has(PART) || polygon.part().equals(arguments.get(PART)))
                .toList();
        if (polygons.isEmpty()) {
            List<String> parts = plan.polygons().stream()
                    .map(MeshPlan.Polygon::part)
                    .distinct()
                    .toList();
            throw arguments.fault(
                    PART, "the mesh has no group '" + arguments.get(PART) + "'; it has " + String.join(", ", parts));
        }
        return polygons;
    }

    private double height(List<MeshPlan.Polygon> polygons, Point point) {
        for (MeshPlan.Polygon polygon : polygons) {
            if (polygon.contains(point)) {
                // A height of exactly 0 would ask the mesh for its highest level.
                double height = polygon.plane().at(point.x(), point.y());
                return (float) height == 0 ? Float.MIN_NORMAL : height;
            }
        }
        throw arguments.fault(String.format(
                Locale.ROOT,
                "the start (%.3f, %.3f) is not on %s",
                point.x(),
                point.y(),
                arguments
                        .find(PART)
                        .map(part -> "the mesh's group '" + part + "'")
                        .orElse("the mesh")));
    }
}

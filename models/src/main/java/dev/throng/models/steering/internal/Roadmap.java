package dev.throng.models.steering.internal;

import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.behaviour.VelocityComponent;
import dev.throng.models.internal.Surroundings;

/** Steering along a graph of straight ways. */
record Roadmap(Arguments arguments) implements VelocityComponent {
    private static final Parameter<RoadmapGraph> FILE = Parameter.resource(
                    "file", "A roadmap in Menge's format; if left out, one is made from the walls.", RoadmapGraph.class)
            .optional();

    static final ElementType<VelocityComponent> TYPE = ElementType.of(
            VelocityComponent.class,
            "roadmap",
            "Walks to the goal along a graph of straight ways.",
            Roadmap::new,
            FILE);

    @Override
    public int steeringCode(World world) {
        if (!arguments.has(FILE)) {
            Installed.requireOneLevel(world, arguments, "a roadmap");
        }
        return code(world, arguments.find(FILE).orElse(RoadmapGraph.EMPTY), arguments);
    }

    /** Faults point at {@code element}. */
    static int code(World world, RoadmapGraph roads, Arguments element) {
        return Installed.code(
                world, roads, () -> new RoadmapSteering(world, walker -> network(world, roads, walker, element)).code);
    }

    private static Network network(World world, RoadmapGraph roads, Walker walker, Arguments element) {
        try {
            return new Network(walker, Surroundings.of(world).currentWalls(), roads, world.originX(), world.originY());
        } catch (IllegalArgumentException e) {
            throw element.fault(String.valueOf(e.getMessage()));
        }
    }
}

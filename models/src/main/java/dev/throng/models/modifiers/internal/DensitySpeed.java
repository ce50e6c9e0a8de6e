package dev.throng.models.modifiers.internal;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.RandomStream;
import dev.throng.kernel.Stage;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.behaviour.Members;
import dev.throng.models.behaviour.VelocityModifier;
import dev.throng.store.FloatColumn;

/**
 * Caps the preferred speed at that whose stride fits the room ahead, after Best and others (2014): a stride grows with
 * the root of the speed, so the cap is (room · factor / (1 + buffer))².
 */
final class DensitySpeed implements VelocityModifier {
    private static final double FIELD_SPREAD = 0.8;
    private static final double NEIGHBOUR_SPREAD = 1.5;

    private static final Parameter<Distribution> STRIDE_FACTOR = Parameter.distribution(
                    "stride_factor", "The root of a person's speed divided by the length of their stride.")
            .above(0)
            .orElse(1.57);
    private static final Parameter<Distribution> STRIDE_BUFFER = Parameter.distribution(
                    "stride_buffer", "The room that people want beyond their stride, as a share of it.")
            .above(-1)
            .orElse(0.9);
    private static final Parameter<String> DENSITY = Parameter.choice(
                    "density",
                    "From a `field` that all share, or from each person's `neighbours`, as in Menge.",
                    "field",
                    "neighbours")
            .orElse("field");
    private static final Parameter<Double> SPREAD = Parameter.number(
                    "spread",
                    "The standard deviation with which each person is spread out, in metres: " + FIELD_SPREAD
                            + " in a field and " + NEIGHBOUR_SPREAD + " among neighbours unless given.")
            .atLeast(0.01)
            .atMost(1000)
            .optional();
    private static final Parameter<Double> WALL_SPREAD = Parameter.number(
                    "wall_spread", "Likewise for walls, which count as people among neighbours.")
            .atLeast(0.01)
            .orElse(0.75);

    static final ElementType<VelocityModifier> TYPE = ElementType.of(
            VelocityModifier.class,
            "density_speed",
            "People slow down where it is crowded.",
            DensitySpeed::new,
            STRIDE_FACTOR,
            STRIDE_BUFFER,
            DENSITY,
            SPREAD,
            WALL_SPREAD);

    private final Arguments arguments;

    private DensitySpeed(Arguments arguments) {
        this.arguments = arguments;
    }

    @Override
    public void install(World world, Members members) {
        Bodies bodies = world.bodies();
        FloatColumn gait = gait(world, members);
        SpaceAhead space = arguments.get(DENSITY).equals("field")
                ? new FieldSpace(
                        world, arguments.find(SPREAD).orElse(FIELD_SPREAD).floatValue())
                : new NeighbourSpace(
                        world,
                        arguments.find(SPREAD).orElse(NEIGHBOUR_SPREAD).floatValue(),
                        arguments.get(WALL_SPREAD).floatValue());
        world.addSystem(
                Stage.ADAPT,
                "density speed",
                space.access(members.access()).reads(gait).updates(bodies.preferredVx(), bodies.preferredVy()),
                (from, to, worker) -> {
                    space.startChunk(from, to, worker);
                    for (int first = from; first < to; first += Long.SIZE) {
                        for (long rows = members.among(first, to); rows != 0; rows &= rows - 1) {
                            int row = first + Long.numberOfTrailingZeros(rows);
                            cap(bodies, row, gait.get(row), space, worker);
                        }
                    }
                });
    }

    /** Each member's root of speed per metre of room. An agent draws the same whenever it joins. */
    private FloatColumn gait(World world, Members members) {
        FloatColumn gait = world.floatColumn("gait of " + members.purpose(), 0);
        Distribution factor = arguments.get(STRIDE_FACTOR);
        Distribution buffer = arguments.get(STRIDE_BUFFER);
        RandomStream random = world.random(members.purpose() + "/stride");
        members.onJoin(row -> {
            int id = world.bodies().id().get(row);
            gait.set(row, (float) (factor.draw(random, id, 0) / (1 + buffer.draw(random, id, 1))));
        });
        return gait;
    }

    private static void cap(Bodies bodies, int row, float gait, SpaceAhead space, int worker) {
        float vx = bodies.preferredVx().get(row);
        float vy = bodies.preferredVy().get(row);
        float speed = (float) Math.sqrt(vx * vx + vy * vy);
        if (speed < 1e-6f) {
            return;
        }
        float enough = (float) Math.sqrt(speed) / gait;
        float share = space.metres(row, vx / speed, vy / speed, enough, worker) / enough;
        if (share < 1) {
            bodies.preferredVx().set(row, vx * share * share);
            bodies.preferredVy().set(row, vy * share * share);
        }
    }
}

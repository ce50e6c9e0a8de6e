package dev.throng.models.stadium.internal;

import dev.throng.kernel.RandomStream;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.kernel.internal.Engine;
import dev.throng.models.internal.Placement;
import dev.throng.models.internal.Spawner;
import dev.throng.spatial.Bounds;
import java.util.BitSet;
import java.util.Locale;

/** Puts people in front of seats of the stadium, drawn from those that earlier groups left free. */
record Seats(Arguments arguments) implements Placement {
    private static final Parameter<Double> SHARE = Parameter.number("share", "The share of all seats that they take.")
            .atLeast(0)
            .atMost(1)
            .orElse(1);

    static final ElementType<Placement> TYPE =
            ElementType.of(Placement.class, "seats", "People stand in the rows of the `stadium`.", Seats::new, SHARE);

    private static final class Taken {
        final BitSet places = new BitSet();
        double share;
    }

    @Override
    public Bounds bounds() {
        return Bounds.NONE;
    }

    @Override
    public void populate(World world, Spawner spawner) {
        Stadium stadium = world.findService(Stadium.class);
        if (stadium == null) {
            throw arguments.fault("'seats' needs a 'stadium' in the scenario");
        }
        Taken taken = world.service(Taken.class, _ -> new Taken());
        taken.share += arguments.get(SHARE);
        if (taken.share > 1 + 1e-9) {
            throw arguments.fault(SHARE, "the groups' shares of the seats add up to more than 1");
        }
        int wanted = (int) Math.round(taken.share * stadium.size.get(Dimensions.SEATS)) - taken.places.cardinality();
        int free = stadium.seats.length / 3 - taken.places.cardinality();
        Engine.of(world).store().reserve(world.count() + wanted);
        RandomStream random = world.random(spawner.purpose + "/seat");
        for (int place = taken.places.nextClearBit(0); wanted > 0; place = taken.places.nextClearBit(place + 1)) {
            if (random.uniform(place, 0) * free-- < wanted) {
                wanted--;
                taken.places.set(place);
                requireFit(stadium.size, spawner.radiusOfComing(0));
                spawner.admit(spawner.create(
                        (float) (stadium.seats[3 * place] - world.originX()),
                        (float) (stadium.seats[3 * place + 1] - world.originY()),
                        (float) stadium.seats[3 * place + 2]));
            }
        }
    }

    private void requireFit(Dimensions size, float radius) {
        double room = Math.min(size.get(Dimensions.SEAT_WIDTH), size.get(Dimensions.ROW_DEPTH) - Stand.SEAT_BACK);
        if (2 * radius > room + 1e-6) {
            throw arguments.fault(String.format(
                    Locale.ROOT,
                    "a body %.2f m wide does not fit the %.2f m at a seat; raise 'seat_width' and 'row_depth', or lower"
                            + " 'radius'",
                    2 * radius,
                    room));
        }
    }
}

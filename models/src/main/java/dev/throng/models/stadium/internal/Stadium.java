package dev.throng.models.stadium.internal;

import dev.throng.kernel.Feature;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.spatial.Bounds;
import java.util.List;

/** Floors, stairs and gates of the smallest two-tier bowl that has enough seats. Immutable. */
final class Stadium implements Feature {
    private static final int FEWEST_ROWS = 8;

    static final ElementType<Feature> TYPE = ElementType.of(
            Feature.class,
            "stadium",
            "A two-tier bowl with seat rows, aisles, vomitories, concourses, stairs and gates.",
            Stadium::new,
            Dimensions.ALL.toArray(Parameter<?>[]::new));

    final Dimensions size;

    /** x, y and z of every place; the last row brings some more than were asked for. */
    final double[] seats;

    private final List<Feature> parts;

    private Stadium(Arguments arguments) {
        size = new Dimensions(arguments);
        for (int gate : size.get(Dimensions.SHUT_GATES)) {
            if (gate > size.get(Dimensions.GATES)) {
                throw arguments.fault(
                        Dimensions.SHUT_GATES,
                        "there is no gate " + gate + "; the last is " + size.get(Dimensions.GATES));
            }
        }
        int enough = FEWEST_ROWS;
        while (!seatsAll(enough)) {
            enough *= 2;
        }
        for (int tooFew = Math.max(enough / 2, FEWEST_ROWS - 1); enough - tooFew > 1; ) {
            int between = (enough + tooFew) / 2;
            if (seatsAll(between)) {
                enough = between;
            } else {
                tooFew = between;
            }
        }
        Bowl bowl = new Bowl(size, enough);
        parts = bowl.parts();
        seats = bowl.seats();
    }

    @Override
    public Layer layer() {
        return Layer.GROUND;
    }

    @Override
    public Bounds bounds() {
        return parts.stream().map(Feature::bounds).reduce(Bounds.NONE, Bounds::plus);
    }

    @Override
    public void install(World world) {
        world.service(Stadium.class, _ -> this);
        parts.forEach(part -> part.install(world));
    }

    private boolean seatsAll(int rows) {
        return new Bowl(size, rows).seats().length / 3 >= size.get(Dimensions.SEATS);
    }
}

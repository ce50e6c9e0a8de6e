package dev.throng.models.modifiers.internal;

import dev.throng.kernel.Access;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.Stage;
import dev.throng.kernel.World;
import dev.throng.models.internal.Target;
import dev.throng.store.FloatColumn;
import dev.throng.store.IntColumn;
import java.util.ArrayList;
import java.util.List;

/** The places that stress people by their nearness. An agent heeds one at a time. */
final class StressSources {
    private static final int NONE = -1;

    /** A source further above or below than this is on another floor. */
    private static final float SAME_FLOOR = 1.5f;

    private final Bodies bodies;
    private final FloatColumn least;
    private final IntColumn source;
    private final FloatColumn inner, outer;
    private final List<Source> sources = new ArrayList<>();

    private record Source(Target place, boolean quadratic) {}

    private StressSources(World world) {
        bodies = world.bodies();
        least = Stress.of(world).least;
        source = world.intColumn("stress_source", NONE);
        inner = world.floatColumn("stress_inner", 0);
        outer = world.floatColumn("stress_outer", 0);
        Access access = Access.none()
                .reads(source, inner, outer, bodies.x(), bodies.y(), bodies.z())
                .updates(least);
        world.addSystem(Stage.MOVE, "sense stress", access, this::sense);
    }

    static StressSources of(World world) {
        return world.service(StressSources.class, StressSources::new);
    }

    /** Returns the source's number. */
    int add(Target place, boolean quadratic) {
        sources.add(new Source(place, quadratic));
        return sources.size() - 1;
    }

    void heed(int row, int number, float innerMetres, float outerMetres) {
        source.set(row, number);
        inner.set(row, innerMetres);
        outer.set(row, outerMetres);
    }

    void ignore(int row) {
        source.set(row, NONE);
        least.set(row, 0);
    }

    private void sense(int from, int to, int worker) {
        for (int row = from; row < to; row++) {
            if (source.get(row) != NONE) {
                least.set(row, nearness(row, sources.get(source.get(row))));
            }
        }
    }

    private float nearness(int row, Source heeded) {
        if (Math.abs(bodies.z().get(row) - heeded.place.z) > SAME_FLOOR) {
            return 0;
        }
        float distance = heeded.place.distance(bodies.x().get(row), bodies.y().get(row));
        if (distance <= inner.get(row)) {
            return 1;
        }
        if (distance >= outer.get(row)) {
            return 0;
        }
        float share = (outer.get(row) - distance) / (outer.get(row) - inner.get(row));
        return heeded.quadratic ? share * share : share;
    }
}

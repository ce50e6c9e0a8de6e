package dev.throng.models.measures;

import dev.throng.Simulation;
import dev.throng.models.measures.internal.Survey;
import java.util.function.Consumer;

/**
 * What has been measured so far. Use it from the stepping thread. Throng implements this interface; methods may be
 * added.
 */
public interface Measurements {
    /** Hears of each counted crossing. Within a step they come in the order of the ids. */
    @FunctionalInterface
    interface CrossingListener {
        void crossed(String line, double time, int id, boolean forward);
    }

    /**
     * The measurements of a simulation; ask again after a reset.
     *
     * @throws IllegalStateException if its scenario has no {@link Measures}
     */
    static Measurements of(Simulation simulation) {
        Survey survey = simulation.world().findService(Survey.class);
        if (survey == null) {
            throw new IllegalStateException("nothing is measured; add Measures to the scenario");
        }
        return survey;
    }

    Passages line(String name);

    Passages exit(String name);

    /** Everybody who has left, by an exit or otherwise. */
    Passages egress();

    Occupancy area(String name);

    void onCrossing(CrossingListener listener);

    /** Hears of each person who leaves. It needs {@link Measures#withPeople}, as do the next two. */
    void onJourney(Consumer<Journey> listener);

    /** How many are stuck now: they want to walk, but have long been within half a metre of one spot. */
    int stuck();

    /** The most by which two bodies were seen to overlap, in metres. */
    double deepestOverlap();
}

package dev.throng.studies.internal.validation;

import dev.throng.Agents;
import dev.throng.models.measures.Occupancy;
import dev.throng.spatial.Area;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The steady state in a stretch of a corridor that runs along x, from the tenth second to the scenario's end.
 *
 * @param density people per m²
 * @param speed along people's own paths, as a report shows it
 * @param progress the part of it that is along the corridor, and so carries the flow
 */
record Traffic(double density, double speed, double progress) {
    private static final double SETTLING_SECONDS = 10;
    private static final double WIDER_THAN_ANY = 50;

    /** The setup with the stretch as its measured area. */
    static Setup between(Setup corridor, int fromX, int toX) {
        return corridor.with(
                "measures.areas",
                "[{name: stretch, area: \"" + stretch(fromX, toX).geometry().toText() + "\"}]");
    }

    static Traffic measure(Trial trial, int fromX, int toX) {
        Agents agents = trial.agents();
        DoubleSummaryStatistics along = new DoubleSummaryStatistics();
        trial.every(
                0.25,
                () -> trial.forEachPerson(id -> {
                    if (trial.time() >= SETTLING_SECONDS && fromX <= agents.x(id) && agents.x(id) <= toX) {
                        along.accept(agents.vx(id));
                    }
                }));
        Occupancy stretch = trial.run().measured().area("stretch");
        return new Traffic(
                stretch.density(SETTLING_SECONDS, trial.time()),
                stretch.speed(SETTLING_SECONDS, trial.time()),
                along.getSum() / along.getCount());
    }

    static Traffic mean(List<Traffic> runs) {
        return new Traffic(
                Sample.of(runs, Traffic::density).mean(),
                Sample.of(runs, Traffic::speed).mean(),
                Sample.of(runs, Traffic::progress).mean());
    }

    /** Weidmann's speed at a density. */
    static double weidmann(double density) {
        return Math.max(0, 1.34 * (1 - Math.exp(-1.913 * (1 / density - 1 / 5.4))));
    }

    /** People per metre of width and second. */
    double flow() {
        return density * progress;
    }

    private static Area stretch(int fromX, int toX) {
        return Area.rectangle(fromX, 0, toX, WIDER_THAN_ANY);
    }
}

package dev.throng.studies.internal.validation;

import dev.throng.models.measures.Occupancy;
import dev.throng.studies.internal.page.Chart;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** RiMEA's diagrams of speed against density. */
final class DiagramCases {
    static final Case CORRIDOR = Case.slow("rimea-4", "Speed and flow against density", DiagramCases::corridor, """
            Scaled down: the guideline's corridor of 1000 m by 10 m is 160 m by 4 m here, and its squares of 2 m are one \
            stretch from 100 to 110 m. Figures are means over 60 s after the first 10, and speed is along the corridor. \
            The guideline asks only for the plots; for single file, see rimea-16.""");
    static final Case STAIRS = Case.quick("rimea-13", "Speed against density on a stair", DiagramCases::stairs, """
            A hundred people leave a room of 10 m by 10 m over a stair 2 m wide and 5 m long, up and down, with five \
            seeds. Each point is a mean over 2 s, in plan. The band of field data covers 0.6 to 1.5 people/m², and its \
            source has not checked it against the guideline's figure. The rise of 3 m is ours.""");
    static final Case SINGLE_FILE = Case.slow("rimea-16", "Single file", DiagramCases::singleFile, """
            People with one of three fixed speeds fill a corridor of 200 m, whose width of 0.45 m is ours. The band holds \
            the middle 80% of laboratory measurements, so the laboratory calibration is judged; the design calibration \
            is shown beside it. The laboratory time gap was fitted to this band too.""");

    private static final double LEAST_ON_STAIR = 0.6, MOST_ON_STAIR = 1.5, STAIR_MARGIN = 0.1;
    private static final double FILE_WIDTH = 0.45;

    private record Reading(double density, double speed) {}

    private record Climb(List<Reading> readings, double speed) {}

    private DiagramCases() {}

    private static void corridor(Lab lab) {
        List<Traffic> found = lab.run(
                Traffic.between(Setup.of("rimea-04-corridor"), 100, 110).varying("density", 0.5, 1, 2, 3, 4, 5, 6),
                trial -> Traffic.measure(trial, 100, 110));
        double[] densities = Sample.of(found, Traffic::density).values();
        double[] speeds = Sample.of(found, Traffic::progress).values();
        Sample flows = Sample.of(found, Traffic::flow);
        Sample rises = new Sample(IntStream.range(1, speeds.length)
                .mapToDouble(i -> speeds[i] - speeds[i - 1])
                .toArray());
        lab.require("Speed at 0.5 people/m², m/s", speeds[0], Bound.between(1.1, 1.4));
        lab.require("Largest rise in speed from one density to the next, m/s", rises.most(), Bound.atMost(0.02));
        lab.require("Peak flow, people/(m·s)", flows.most(), Bound.withinPercent(1.22, 20));
        lab.require("Flow at 6 people/m² over the peak", found.getLast().flow() / flows.most(), Bound.atMost(0.5));
        lab.require("Lowest speed, where negative is backwards, m/s", new Sample(speeds).least(), Bound.atLeast(-0.01));
        double[] fine = Plots.range(0.1, 5.4, 53);
        lab.show(new Chart("Speed", Plots.DENSITY, Plots.SPEED)
                .points(Plots.SIMULATED, densities, speeds)
                .dashed("Weidmann", fine, Plots.map(fine, Traffic::weidmann)));
        lab.show(new Chart("Flow", Plots.DENSITY, "Flow, people/(m·s)")
                .points(Plots.SIMULATED, densities, flows.values())
                .dashed("Weidmann", fine, Plots.map(fine, density -> density * Traffic.weidmann(density))));
    }

    private static void stairs(Lab lab) {
        List<List<Climb>> runs =
                lab.repeat(Setup.of("rimea-13-stair").varying("rise", 3, -3), Lab.SEEDS, DiagramCases::climb);
        judgeStair(lab, "up", runs.get(0), d -> 0.48 + 0.01 * d, d -> 0.18 * d * d - 0.55 * d + 1.02);
        judgeStair(lab, "down", runs.get(1), d -> 0.67 - 0.08 * d, d -> 0.33 * d * d - 1.02 * d + 1.39);
        lab.require(
                "Mean speed down over mean speed up",
                Sample.of(runs.get(1), Climb::speed).mean()
                        / Sample.of(runs.get(0), Climb::speed).mean(),
                Bound.above(1).ofGuideline());
    }

    private static Climb climb(Trial trial) {
        Occupancy stair = trial.run().measured().area("stair");
        List<Reading> readings = new ArrayList<>();
        for (int from = 0; from + 2 <= trial.time(); from += 2) {
            readings.add(new Reading(stair.density(from, from + 2), stair.speed(from, from + 2)));
        }
        return new Climb(readings, trial.ifCleared(stair.speed(0, trial.time())));
    }

    private static void judgeStair(
            Lab lab, String way, List<Climb> runs, DoubleUnaryOperator slow, DoubleUnaryOperator fast) {
        List<Reading> all =
                runs.stream().flatMap(run -> run.readings().stream()).toList();
        List<Reading> covered = all.stream()
                .filter(point -> LEAST_ON_STAIR <= point.density() && point.density() <= MOST_ON_STAIR)
                .toList();
        Sample near = Sample.of(
                covered,
                point -> percentIfWithin(
                        point.speed(),
                        slow.applyAsDouble(point.density()) - STAIR_MARGIN,
                        fast.applyAsDouble(point.density()) + STAIR_MARGIN));
        lab.require("Points within 0.1 m/s of the band going " + way + ", %", near.mean(), Bound.atLeast(75));
        double[] densities = Plots.range(LEAST_ON_STAIR, MOST_ON_STAIR, 18);
        lab.show(new Chart("Going " + way, Plots.DENSITY, Plots.SPEED)
                .points(
                        Plots.SIMULATED,
                        Sample.of(all, Reading::density).values(),
                        Sample.of(all, Reading::speed).values())
                .band("Field data", densities, Plots.map(densities, slow), Plots.map(densities, fast)));
    }

    private static void singleFile(Lab lab) {
        double[] perMetre = {0.3, 0.5, 0.7, 0.9, 1.1, 1.3, 1.5, 1.7};
        double[] slow = {0.84, 0.71, 0.60, 0.45, 0.32, 0.19, 0.11, 0.07};
        double[] fast = {1.47, 1.39, 1.31, 1.10, 0.84, 0.61, 0.49, 0.38};
        Setup file = Traffic.between(Setup.of("rimea-16-single-file"), 70, 150);
        List<Setup> setups = file.varying("pace", 1, 1.2, 1.4).stream()
                .flatMap(setup -> setup.varying("density", perMetre).stream())
                .toList();
        List<Reading> laboratory = lab.run(setups, DiagramCases::inFile);
        List<Reading> design =
                lab.run(file.with("population", "design").varying("density", perMetre), DiagramCases::inFile);
        Sample inside = Sample.of(
                laboratory,
                point -> percentIfWithin(
                        point.speed(),
                        Plots.interpolate(perMetre, slow, point.density()),
                        Plots.interpolate(perMetre, fast, point.density())));
        lab.require("Points inside the band, %", inside.mean(), Bound.atLeast(75));
        lab.show(new Chart("Single file", "Density, people/m", Plots.SPEED)
                .points(
                        "Laboratory calibration",
                        Sample.of(laboratory, Reading::density).values(),
                        Sample.of(laboratory, Reading::speed).values())
                .points(
                        "Design calibration",
                        Sample.of(design, Reading::density).values(),
                        Sample.of(design, Reading::speed).values())
                .band("Measured", perMetre, slow, fast));
    }

    private static Reading inFile(Trial trial) {
        Traffic traffic = Traffic.measure(trial, 70, 150);
        return new Reading(traffic.density() * FILE_WIDTH, traffic.progress());
    }

    private static double percentIfWithin(double value, double low, double high) {
        return low <= value && value <= high ? 100 : 0;
    }
}

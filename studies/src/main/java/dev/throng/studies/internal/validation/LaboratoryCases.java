package dev.throng.studies.internal.validation;

import dev.throng.Agents;
import dev.throng.studies.internal.page.Chart;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The laboratory calibration against experiments by Forschungszentrum Jülich and its partners. */
final class LaboratoryCases {
    static final Case OPENINGS = Case.quick("laboratory-openings", "Measured openings", LaboratoryCases::openings, """
            Crowds pass a gate of 0.5 m, a corridor's exit of 1.2 m and an opening of 3 m. Flow is that of the middle 60% \
            of the people, as a mean of five seeds; each measurement is a single run. The waiting areas are ours. The \
            calibration was fitted to these flows.""");
    static final Case WIDTHS = Case.slow("laboratory-widths", "Widths in between", LaboratoryCases::widths, """
            The opening of 3 m is narrowed to widths that were not measured. Flow, as a mean of five seeds, is held \
            against straight lines between the three measured flows. Those come from three different shapes of opening, \
            hence the wider tolerance.""");
    static final Case CORRIDORS =
            Case.slow("laboratory-corridors", "Measured corridors", LaboratoryCases::corridors, """
            Corridors as wide as the experiments' are filled to the measured densities. Speed is taken over 20 m and 30 s, \
            as a mean of five seeds. The experiments' corridors were short and fed from one end; ours are long and evenly \
            filled. The calibration was fitted to these speeds.""");
    static final Case LANES = Case.slow("laboratory-lanes", "Lanes in counterflow", LaboratoryCases::lanes, """
            Two streams of 2 people/s meet for five minutes in a corridor 4 m wide, whose length of 30 m is ours, with \
            five seeds. Lane order is the share of those in line with somebody (within 0.25 m sideways and 5 m along) who \
            go the same way, less the share who do not: 0 in a mixed crowd and 1 in perfect lanes.""");

    private static final Setup OPENING = Openings.countedAtY(Setup.of("opening"), 0);
    private static final double STREAM_SECONDS = 300;

    private record Streams(int leftBehind, double flow, double longestStop, double order) {}

    private LaboratoryCases() {}

    private static double[] measuredWidths() {
        return new double[] {0.5, 1.2, 3};
    }

    private static double[] measuredFlows() {
        return new double[] {1.13, 2.40, 7.16};
    }

    private static void openings(Lab lab) {
        double[] widths = measuredWidths();
        List<Sample> flows = Openings.flows(
                lab,
                List.of(
                        Openings.countedAtY(Setup.of("gate"), 0).drawn("The gate of 0.5 m"),
                        Openings.countedAtY(Setup.of("corridor-exit"), -4.1).drawn("The exit of 1.2 m"),
                        OPENING.drawn("The opening of 3 m")));
        judgeFlows(lab, widths, flows, 10);
    }

    private static void widths(Lab lab) {
        double[] widths = {0.8, 1, 1.6, 2, 2.5};
        List<Sample> flows = Openings.flows(lab, OPENING.varying("width", widths));
        judgeFlows(lab, widths, flows, 15);
        double[] means = Sample.means(flows);
        Sample rises = new Sample(IntStream.range(1, means.length)
                .mapToDouble(i -> means[i] - means[i - 1])
                .toArray());
        lab.require("Least rise from one width to the next, people/s", rises.least(), Bound.above(0));
    }

    private static void judgeFlows(Lab lab, double[] widths, List<Sample> flows, double percent) {
        for (int i = 0; i < widths.length; i++) {
            lab.require(
                    "Flow through " + widths[i] + " m, people/s",
                    flows.get(i).mean(),
                    Bound.withinPercent(Plots.interpolate(measuredWidths(), measuredFlows(), widths[i]), percent));
        }
        lab.show(Sample.plot(new Chart("Flow against width", "Width, m", Plots.FLOW), Plots.SIMULATED, widths, flows)
                .points("Measured", measuredWidths(), measuredFlows())
                .dashed("Measured", measuredWidths(), measuredFlows()));
    }

    private static void corridors(Lab lab) {
        double[] densities = {0.3, 0.5, 1.56, 2.06};
        double[] widths = {5, 1.8, 1.8, 1.8};
        double[] measured = {1.41, 1.34, 1.00, 0.66};
        List<Setup> setups = IntStream.range(0, densities.length)
                .mapToObj(i -> DesignCases.CORRIDOR
                        .with("population", "laboratory")
                        .with("density", densities[i])
                        .with("width", widths[i]))
                .toList();
        List<Sample> speeds = lab.repeat(setups, Lab.SEEDS, DesignCases::traffic).stream()
                .map(runs -> Sample.of(runs, Traffic::speed))
                .toList();
        for (int i = 0; i < densities.length; i++) {
            lab.require(
                    "Speed at " + densities[i] + " people/m², m/s",
                    speeds.get(i).mean(),
                    Bound.around(measured[i], 0.1));
        }
        lab.show(Sample.plot(new Chart("Speed", Plots.DENSITY, Plots.SPEED), Plots.SIMULATED, densities, speeds)
                .points("Measured", densities, measured));
    }

    private static void lanes(Lab lab) {
        Setup corridor = Openings.countedAtX(Setup.of("counterflow"), 15)
                .with("measures.people", "true")
                .with("seconds", STREAM_SECONDS);
        List<Streams> runs = lab.repeat(
                        List.of(corridor.drawn("The first to meet")), Lab.SEEDS, LaboratoryCases::streams)
                .getFirst();
        Sample order = Sample.of(runs, Streams::order);
        lab.require(
                "People who never arrive, worst seed",
                Sample.of(runs, Streams::leftBehind).most(),
                Bound.exactly(0));
        lab.require(
                "Flow in the last two minutes, worst seed, people/s",
                Sample.of(runs, Streams::flow).least(),
                Bound.withinPercent(4, 10));
        lab.require(
                "Longest stop of anybody, s",
                Sample.of(runs, Streams::longestStop).most(),
                Bound.atMost(10));
        lab.require("Lane order, worst seed", order.least(), Bound.atLeast(0.5));
        lab.show(Plots.bySeed("Lane order in the middle 10 m", "Order", order).markY(0.5, "Least allowed"));
    }

    private static Streams streams(Trial trial) {
        Agents agents = trial.agents();
        Map<Integer, Boolean> eastbound = new HashMap<>();
        DoubleSummaryStatistics order = new DoubleSummaryStatistics();
        DoubleSummaryStatistics stops = new DoubleSummaryStatistics();
        trial.measured().onJourney(journey -> stops.accept(journey.longestStop()));
        trial.every(1, () -> {
            List<Integer> present = new ArrayList<>();
            trial.forEachPerson(present::add);
            present.forEach(id -> eastbound.putIfAbsent(id, agents.x(id) < 15));
            if (trial.time() > 30 && trial.time() <= STREAM_SECONDS) {
                for (int id : present) {
                    if (Math.abs(agents.x(id) - 15) < 5) {
                        present.stream()
                                .filter(other -> other != id && inLine(agents, id, other))
                                .mapToDouble(other -> Objects.equals(eastbound.get(id), eastbound.get(other)) ? 1 : -1)
                                .average()
                                .ifPresent(order);
                    }
                }
            }
        });
        trial.run();
        return new Streams(
                trial.leftBehind(),
                trial.line(Openings.LINE).flow(STREAM_SECONDS - 120, STREAM_SECONDS),
                trial.ifCleared(stops.getMax()),
                order.getAverage());
    }

    private static boolean inLine(Agents agents, int one, int other) {
        return Math.abs(agents.y(one) - agents.y(other)) < 0.25 && Math.abs(agents.x(one) - agents.x(other)) < 5;
    }
}

package dev.throng.studies.internal.validation;

import dev.throng.models.measures.Measurements;
import dev.throng.studies.internal.page.Chart;
import dev.throng.studies.internal.validation.Plots.Curve;
import java.util.List;

/** The four parts of RiMEA's test 12, in which 150 people pass from room to room. */
final class BottleneckCases {
    static final Case GOAL =
            Case.slow("rimea-12a", "Distance of the goal behind a bottleneck", BottleneckCases::goal, """
            150 people pass between two rooms of 10 m by 10 m to a goal up to 9.5 m behind the link, with five seeds. The \
            guideline asks for the time to clear the first room, which usually rises with that distance and levels off. \
            The link of 1 m by 0.2 m is ours.""");
    static final Case LENGTH = Case.quick("rimea-12b", "Length of a bottleneck", BottleneckCases::length, """
            The link between the rooms is 1 m wide, and 0.2 or 5 m long. The long one should clear the first room later. \
            Times are means of five seeds.""");
    static final Case SERIES = Case.quick("rimea-12c", "Two bottlenecks in a row", BottleneckCases::series, """
            Three rooms are joined by two links of 1 m by 0.2 m. The guideline asks for the plots. As the links are alike, \
            we expect like flows, and no second crowd in the middle room.""");
    static final Case WIDTH = Case.quick("rimea-12d", "Width of a bottleneck", BottleneckCases::width, """
            The link is 5 m long, and 0.8, 1 or 1.2 m wide. Flow is that of the middle 60% of the people, as a mean of \
            five seeds.""");

    private static final Setup ROOMS = Setup.of("rimea-12-bottleneck");
    private static final String CLEARING = "Time to clear room 1, s";

    private record Series(double flowRatio, Curve firstRoom, Curve secondRoom, Curve firstFlow, Curve secondFlow) {}

    private BottleneckCases() {}

    private static double firstRoomCleared(Trial trial) {
        return trial.run().ifCleared(trial.line("link").last());
    }

    private static void goal(Lab lab) {
        double[] distances = {0, 1, 2, 5, 9.5};
        List<Sample> times = lab.sample(ROOMS.varying("goal", distances), BottleneckCases::firstRoomCleared);
        double[] means = Sample.means(times);
        lab.require("Time with the goal at 9.5 m over that at 0", means[4] / means[0], Bound.atLeast(0.95));
        lab.require("Time with the goal at 9.5 m over that at 5", means[4] / means[3], Bound.around(1, 0.05));
        lab.show(Sample.plot(
                new Chart("Clearing time", "Goal behind the link, m", CLEARING), Plots.SIMULATED, distances, times));
    }

    private static void length(Lab lab) {
        double[] lengths = {0.2, 5};
        List<Sample> times =
                lab.sample(ROOMS.drawn("The short link").varying("length", lengths), BottleneckCases::firstRoomCleared);
        lab.require(
                "Time with the long link over that with the short",
                times.get(1).mean() / times.get(0).mean(),
                Bound.above(1).ofGuideline());
        lab.show(Sample.plot(
                new Chart("Clearing time", "Length of the link, m", CLEARING), Plots.SIMULATED, lengths, times));
    }

    private static void series(Lab lab) {
        Series found = lab.run(Setup.of("rimea-12-series").drawn("The rooms"), trial -> {
            Measurements measured = trial.run().measured();
            return new Series(
                    trial.steadyFlow("second link") / trial.steadyFlow("first link"),
                    Plots.periods(trial, 2, measured.area("room 1")::people),
                    Plots.periods(trial, 2, measured.area("room 2")::people),
                    Plots.periods(trial, 10, measured.line("first link")::flow),
                    Plots.periods(trial, 10, measured.line("second link")::flow));
        });
        lab.require("Flow in the second link over that in the first", found.flowRatio(), Bound.around(1, 0.15));
        lab.require("Most people in room 2", found.secondRoom().most(), Bound.atMost(30));
        Chart rooms = new Chart("Occupancy", Plots.TIME, "People");
        found.firstRoom().addTo(rooms, "Room 1");
        lab.show(found.secondRoom().addTo(rooms, "Room 2"));
        Chart flows = new Chart("Flow over 10 s", Plots.TIME, Plots.FLOW);
        found.firstFlow().addTo(flows, "First link");
        lab.show(found.secondFlow().addTo(flows, "Second link"));
    }

    private static void width(Lab lab) {
        double[] widths = {0.8, 1, 1.2};
        List<Sample> flows = lab.sample(
                ROOMS.with("length", 5).varying("width", widths),
                trial -> trial.run().steadyFlow("link"));
        double[] means = Sample.means(flows);
        lab.require(
                "Flow at 1 m over flow at 0.8 m",
                means[1] / means[0],
                Bound.above(1).ofGuideline());
        lab.require(
                "Flow at 1.2 m over flow at 1 m",
                means[2] / means[1],
                Bound.above(1).ofGuideline());
        lab.show(Sample.plot(new Chart("Flow", "Width of the link, m", Plots.FLOW), Plots.SIMULATED, widths, flows));
    }
}

package dev.throng.studies.internal.validation;

import dev.throng.studies.internal.page.Chart;
import dev.throng.studies.internal.validation.Plots.Curve;
import java.util.List;

/** The tests of IMO's MSC.1/Circ.1533 that RiMEA lacks. */
final class ImoCases {
    static final Case DOOR = Case.quick("imo-4", "Flow through a door", ImoCases::door, """
            A hundred people leave a room of 8 m by 5 m by a door of 1 m, with five seeds. Flow is taken from the first \
            to the last, and nothing but the model limits it. The wall's thickness and the choice of IMO's men of 30 to \
            50 are ours.""");
    static final Case COUNTERFLOW = Case.slow("imo-8", "Counterflow", ImoCases::counterflow, """
            A hundred people pass between two rooms of 10 m by 10 m along a corridor of 10 m by 2 m, against 0, 10, 50 \
            and 100 others. The time until the last has entered the far room is a mean of five seeds. The starting places \
            and the choice of IMO's men of 30 to 50 are ours.""");
    static final Case STAIR_QUEUE = Case.quick("imo-11", "Queue at a stair", ImoCases::stairQueue, """
            150 people leave a room of 8 m by 6 m along a corridor of 12 m by 2 m and up a stair. Queues should form at the \
            room's exit and the stair's foot. We call it a queue if 2 m by 2 m hold Fruin's grade F for 10 s. The stair's \
            size and the choice of IMO's men of 30 to 50 are ours.""");

    private static final int OUTWARD_PEOPLE = 100;
    private static final double FRUIN_F = 2.15;

    private record Queues(int leftBehind, Curve exit, Curve foot) {}

    private ImoCases() {}

    private static void door(Lab lab) {
        Setup room = DesignCases.ROOM.with("groups.0.age_group", "imo_men_30_to_50");
        Sample flows = lab.sample(
                        List.of(room.drawn("The room")),
                        trial -> trial.run().ifCleared(trial.line(Openings.LINE).flow()))
                .getFirst();
        lab.require(
                "Highest flow of five seeds, people/s",
                flows.most(),
                Bound.atMost(1.33).ofGuideline());
        lab.show(Plots.bySeed("Flow", Plots.FLOW, flows).markY(1.33, "IMO's limit"));
    }

    private static void counterflow(Lab lab) {
        double[] opposing = {0, 10, 50, 100};
        Setup rooms = Setup.of("imo-08-counterflow");
        List<Setup> setups = rooms.varying("opposing", opposing);
        List<Sample> times = lab.sample(
                List.of(
                        setups.get(0),
                        setups.get(1),
                        setups.get(2),
                        setups.get(3).drawn("100 against 100")),
                ImoCases::lastToEnter);
        double[] means = Sample.means(times);
        for (int i = 1; i < opposing.length; i++) {
            lab.require(
                    "Time against " + (int) opposing[i] + " over time against " + (int) opposing[i - 1],
                    means[i] / means[i - 1],
                    Bound.above(1).ofGuideline());
        }
        lab.show(Sample.plot(
                new Chart("Time to the far room", "People coming the other way", Plots.TIME),
                Plots.SIMULATED,
                opposing,
                times));
    }

    private static double lastToEnter(Trial trial) {
        double[] last = {Double.NaN};
        trial.measured().onCrossing((_, time, id, _) -> {
            if (id < OUTWARD_PEOPLE) {
                last[0] = time;
            }
        });
        trial.run();
        return trial.ifCleared(last[0]);
    }

    private static void stairQueue(Lab lab) {
        Queues found = lab.run(
                Setup.of("imo-11-stair-queue").drawn("Room, corridor and stair"),
                trial -> new Queues(
                        trial.run().leftBehind(),
                        Plots.periods(trial, 10, trial.measured().area("room exit")::density),
                        Plots.periods(trial, 10, trial.measured().area("stair foot")::density)));
        lab.require("Density at the room's exit, people/m²", found.exit().most(), Bound.atLeast(FRUIN_F));
        lab.require("Density at the stair's foot, people/m²", found.foot().most(), Bound.atLeast(FRUIN_F));
        lab.require("People who do not get up", found.leftBehind(), Bound.exactly(0));
        Chart chart = new Chart("Density over 10 s", Plots.TIME, Plots.DENSITY).markY(FRUIN_F, "Grade F");
        found.exit().addTo(chart, "Room's exit");
        lab.show(found.foot().addTo(chart, "Stair's foot"));
    }
}

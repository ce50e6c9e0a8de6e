package dev.throng.studies.internal.validation;

import dev.throng.models.measures.Measurements;
import dev.throng.studies.internal.page.Chart;
import dev.throng.studies.internal.validation.Plots.Curve;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** RiMEA's tests of routes and exits. */
final class BuildingCases {
    static final Case STOREYS = Case.slow("rimea-8", "Varying the speed in a building", BuildingCases::storeys, """
            Three storeys with four rows of rooms each, and four people in a room, are emptied with equal speeds of 0.5, \
            0.75 and 1 m/s, and then with speeds spread evenly about 0.75. The guideline asks only for the plots. All \
            dimensions are ours, as are the 16 rooms of a storey.""");
    static final Case LOCKED_DOORS = Case.slow("rimea-9", "Four exits, then two", BuildingCases::lockedDoors, """
            A thousand people leave a room of 30 m by 20 m by four doors of 1 m, and again with those of one wall locked. \
            The guideline expects about twice the time. The doors' depth is ours.""");
    static final Case ASSIGNED_EXITS = Case.quick("rimea-10", "Assigned exits", BuildingCases::assignedExits, """
            Of 23 people in twelve rooms, those in rooms 1 to 4 and 7 to 10 are assigned the main exit, and the rest the \
            second. As these are about the nearest exits anyway, we add a run that sends everybody to the second. The \
            plan is IMO's version; the room doors and walls are ours.""");
    static final Case EXIT_CHOICE = Case.slow("rimea-11", "Choice of exit", BuildingCases::exitChoice, """
            A thousand people at one end of a room of 30 m by 20 m take the quickest of two doors of 1 m. Most should \
            queue at the nearer and some divert. The starting density of 4 people/m² is ours.""");
    static final Case ROUTE_CHOICE =
            Case.quick("rimea-14", "Choice of route across floors", BuildingCases::routes, """
            Start and goal are upstairs. The shortest way leads down one stair and up another; a longer one stays on the \
            level. The guideline asks which is taken. Throng takes the one that needs less time, which a long and a short \
            detour show. All dimensions and the 20 people are ours.""");
    static final Case BEND = Case.slow("rimea-15", "A crowd round a corner", BuildingCases::bend, """
            The same 500 people take a corner 20 m wide, and straight routes as long as its inner edge (44 m) and its \
            outer arc (75.4 m), with three seeds. The corner's time is given as a share of the way from the short \
            route's to the long one's. As the slowest walker decides the last arrival, we also judge the time for 90%.""");

    private record Egress(double seconds, double ninetyPercent, Curve curve) {
        static Egress of(Trial trial) {
            var egress = trial.run().measured().egress();
            return new Egress(trial.clearingTime(), trial.ifCleared(egress.timeOf(0.9)), Plots.passed(trial, egress));
        }
    }

    private record Choice(double percentNear, double percentFar, Curve near, Curve far) {}

    private BuildingCases() {}

    private static void storeys(Lab lab) {
        double[] speeds = {0.5, 0.75, 1};
        double[] spreads = {0, 0.25, 0.5};
        Setup building = Setup.of("rimea-08-storeys");
        double[] bySpeed =
                clearingTimes(lab, building.drawn("All storeys from above").varying("pace", speeds));
        double[] bySpread = clearingTimes(lab, building.varying("spread", spreads));
        lab.require("Time at 0.5 m/s over time at 0.75", bySpeed[0] / bySpeed[1], Bound.above(1));
        lab.require("Time at 0.75 m/s over time at 1", bySpeed[1] / bySpeed[2], Bound.above(1));
        lab.require("Time at 0.75 ± 0.5 m/s over time at 0.75", bySpread[2] / bySpread[0], Bound.above(1));
        lab.show(new Chart("Equal speeds", Plots.SPEED, "Clearing time, s").line("", speeds, bySpeed));
        lab.show(new Chart("Speeds spread about 0.75 m/s", "Spread to each side, m/s", "Clearing time, s")
                .line("", spreads, bySpread));
    }

    private static double[] clearingTimes(Lab lab, List<Setup> setups) {
        return Sample.of(lab.run(setups, trial -> trial.run().clearingTime()), Double::doubleValue)
                .values();
    }

    private static void lockedDoors(Lab lab) {
        Setup hall = Setup.of("rimea-09-four-exits");
        List<Egress> runs =
                lab.run(List.of(hall, hall.with("north_open", "false").drawn("Two doors locked")), Egress::of);
        lab.require(
                "Time with two doors over time with four",
                runs.get(1).seconds() / runs.get(0).seconds(),
                Bound.around(2, 0.3));
        Chart chart = new Chart("Egress", Plots.TIME, "People out");
        runs.get(0).curve().addTo(chart, "Four doors");
        lab.show(runs.get(1).curve().addTo(chart, "Two doors"));
    }

    private static void assignedExits(Lab lab) {
        Setup cabins = Setup.of("rimea-10-assigned-exits");
        int asAssigned = lab.run(cabins.drawn("As assigned"), trial -> leavingAsAssigned(trial, "main"));
        int allSecond = lab.run(cabins.with("west_exit", "second"), trial -> leavingAsAssigned(trial, "second"));
        lab.require(
                "People who leave by their exit", asAssigned, Bound.exactly(23).ofGuideline());
        lab.require("The same with all sent to the second", allSecond, Bound.exactly(23));
    }

    private static int leavingAsAssigned(Trial trial, String westExit) {
        Map<Integer, String> assigned = new HashMap<>();
        trial.forEachPerson(id -> assigned.put(id, trial.agents().x(id) < 12 ? westExit : "second"));
        int[] count = {0};
        trial.measured().onJourney(journey -> count[0] += journey.exit().equals(assigned.get(journey.id())) ? 1 : 0);
        trial.run();
        return count[0];
    }

    private static void exitChoice(Lab lab) {
        Choice choice = lab.run(Setup.of("rimea-11-exit-choice").drawn("The room"), trial -> {
            Measurements measured = trial.run().measured();
            double percentEach = trial.ifCleared(100.0 / trial.agents().created());
            return new Choice(
                    percentEach * measured.exit("near").count(),
                    percentEach * measured.exit("far").count(),
                    Plots.passed(trial, measured.exit("near")),
                    Plots.passed(trial, measured.exit("far")));
        });
        lab.require("People by the near door, %", choice.percentNear(), Bound.above(50));
        lab.require("People by the far door, %", choice.percentFar(), Bound.atLeast(5));
        Chart chart = new Chart("Egress by door", Plots.TIME, "People out");
        choice.near().addTo(chart, "Near");
        lab.show(choice.far().addTo(chart, "Far"));
    }

    private static void routes(Lab lab) {
        Setup floors = Setup.of("rimea-14-routes");
        List<Double> downstairs = lab.run(
                List.of(floors.drawn("A long detour"), floors.with("detour", 4).drawn("A short detour")),
                trial -> trial.run().ifCleared(trial.line("downstairs").count()));
        lab.require("People by the stairs where they save time", downstairs.get(0), Bound.exactly(20));
        lab.require("People by the stairs where they save only distance", downstairs.get(1), Bound.exactly(0));
    }

    private static void bend(Lab lab) {
        Setup straight = Setup.of("rimea-15-straight");
        List<List<Egress>> runs = lab.repeat(
                List.of(straight, Setup.of("rimea-15-corner").drawn("The corner"), straight.with("length", 75.4)),
                3,
                Egress::of);
        double[] last = Sample.of(
                        runs, route -> Sample.of(route, Egress::seconds).mean())
                .values();
        double[] most = Sample.of(
                        runs, route -> Sample.of(route, Egress::ninetyPercent).mean())
                .values();
        lab.require(
                "Last arrival, from short (0) to long (1)",
                (last[1] - last[0]) / (last[2] - last[0]),
                Bound.between(0, 1).ofGuideline());
        lab.require("Arrival of 90%, likewise", (most[1] - most[0]) / (most[2] - most[0]), Bound.between(0, 1));
        Chart chart = new Chart("Arrivals with the first seed", Plots.TIME, "People arrived");
        runs.get(0).getFirst().curve().addTo(chart, "Straight, 44 m");
        runs.get(1).getFirst().curve().addTo(chart, "Corner");
        lab.show(runs.get(2).getFirst().curve().addTo(chart, "Straight, 75.4 m"));
    }
}

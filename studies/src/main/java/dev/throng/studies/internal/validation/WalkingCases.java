package dev.throng.studies.internal.validation;

import dev.throng.Agents;
import dev.throng.kernel.Bodies;
import dev.throng.studies.internal.page.Chart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Whether single people do as they are told: speeds, start times and walls. */
final class WalkingCases {
    static final Case CORRIDOR = Case.quick("rimea-1", "Speed in a corridor", WalkingCases::corridor, """
            One person walks 40 m at 1.33 m/s in a corridor 2 m wide.""");

    private static final String STAIR_METHOD = """
            One person takes a stair 2 m wide and 10 m along its slope, first at a set 1 m/s along the slope, and then \
            at the default stair speed of somebody who walks 1.34 m/s on the level. The pitch of 30° is ours.""";

    static final Case STAIR_UP = Case.quick("rimea-2", "Speed up a stair", lab -> stair(lab, 5, 0.610), STAIR_METHOD);
    static final Case STAIR_DOWN =
            Case.quick("rimea-3", "Speed down a stair", lab -> stair(lab, -5, 0.694), STAIR_METHOD);
    static final Case DELAYS = Case.quick("rimea-5", "Start delays", WalkingCases::delays, """
            Ten people wait in a room of 8 m by 5 m. In one run their delays are drawn from 10 to 100 s; in another each \
            is given one. Somebody has started on being 0.1 m from their place. The places are ours.""");
    static final Case CORNER = Case.quick("rimea-6", "Round a corner", WalkingCases::corner, """
            Twenty people take a left turn in a corridor 2 m wide. Every step of every person is held against the \
            floor's outline.""");
    static final Case AGES = Case.quick("rimea-7", "Speeds by age", WalkingCases::ages, """
            Fifty people of each age from 20 to 70 cross an open field, whose size is ours. Speed is distance walked over \
            time taken. The curve was read off the guideline's figure by others; the tolerances on it are three standard \
            errors.""");

    private static final double STAIR_LENGTH_IN_PLAN = 10 * Math.sqrt(3) / 2;

    private record Clearance(int leftBehind, int stepsThroughWalls, double deepest) {}

    private record Speeds(Sample walked, Sample errors) {}

    private WalkingCases() {}

    private static double timeBetweenLines(Trial trial) {
        return trial.run().line("end").first() - trial.line("start").first();
    }

    private static void corridor(Lab lab) {
        double seconds = lab.run(Setup.of("rimea-01-corridor").drawn("The corridor"), WalkingCases::timeBetweenLines);
        lab.require("Time for 40 m, s", seconds, Bound.between(26, 34).ofGuideline());
        lab.require("Time against length over speed, s", seconds, Bound.around(40 / 1.33, 0.5));
    }

    private static void stair(Lab lab, double rise, double weidmannSpeed) {
        Setup stair = Setup.of("rimea-02-stair").with("rise", rise);
        Setup byDefault = stair.with("groups.0.speed", 1.34)
                .with("stairs.0.up_speed", "null")
                .with("stairs.0.down_speed", "null");
        List<Double> seconds = lab.run(List.of(stair.drawn("The stair"), byDefault), WalkingCases::timeBetweenLines);
        lab.require("Time at 1 m/s along the slope, s", seconds.get(0), Bound.around(10, 0.5));
        lab.require(
                "Time at Weidmann's " + weidmannSpeed + " m/s in plan, s",
                seconds.get(1),
                Bound.around(STAIR_LENGTH_IN_PLAN / weidmannSpeed, 0.5));
    }

    private static void delays(Lab lab) {
        double[] given = {70, 10, 100, 40, 20, 90, 50, 30, 80, 60};
        Setup drawn = Setup.of("rimea-05-delays");
        Setup set = drawn;
        for (int person = 0; person < given.length; person++) {
            set = set.with("groups." + person + ".delay", given[person]);
        }
        List<Sample> starts = lab.run(List.of(drawn.drawn("The room"), set), WalkingCases::startTimes);
        double[] started = starts.get(1).values();
        Sample errors = new Sample(IntStream.range(0, given.length)
                .mapToDouble(person -> Math.abs(started[person] - given[person]))
                .toArray());
        lab.require("Largest gap between delay and start, s", errors.most(), Bound.atMost(0.5));
        lab.require("First start with drawn delays, s", starts.get(0).least(), Bound.between(10, 55));
        lab.require("Last start with drawn delays, s", starts.get(0).most(), Bound.between(55, 100.5));
        double[] ends = {0, 100};
        lab.show(new Chart("Start against delay", "Given delay, s", "Start, s")
                .points(Plots.SIMULATED, given, started)
                .dashed("Exact", ends, ends));
    }

    private static Sample startTimes(Trial trial) {
        Agents agents = trial.agents();
        double[] starts = new double[agents.count()];
        Arrays.fill(starts, Double.NaN);
        Map<Integer, Coordinate> places = new HashMap<>();
        trial.every(
                0,
                () -> trial.forEachPerson(id -> {
                    Coordinate now = new Coordinate(agents.x(id), agents.y(id));
                    if (places.computeIfAbsent(id, _ -> now).distance(now) > 0.1 && Double.isNaN(starts[id])) {
                        starts[id] = trial.time();
                    }
                }));
        trial.run();
        return new Sample(starts);
    }

    private static void corner(Lab lab) {
        Clearance found = lab.run(Setup.of("rimea-06-corner").drawn("The corner"), WalkingCases::clearance);
        lab.require(
                "People who do not get round",
                found.leftBehind(),
                Bound.exactly(0).ofGuideline());
        lab.require(
                "Steps through a wall",
                found.stepsThroughWalls(),
                Bound.exactly(0).ofGuideline());
        lab.require("Furthest that a body reaches into a wall, m", found.deepest(), Bound.atMost(0.01));
    }

    private static Clearance clearance(Trial trial) {
        Agents agents = trial.agents();
        Geometry floor = Sketch.floorsOf(trial).getFirst();
        Geometry walls = floor.getBoundary();
        Map<Integer, Coordinate> places = new HashMap<>();
        int[] throughWalls = {0};
        double[] deepest = {0};
        trial.every(
                0,
                () -> trial.forEachPerson(id -> {
                    Coordinate now = new Coordinate(agents.x(id), agents.y(id));
                    Coordinate before = places.put(id, now);
                    if (before != null
                            && walls.distance(floor.getFactory().createLineString(new Coordinate[] {before, now}))
                                    == 0) {
                        throughWalls[0]++;
                    }
                    double reach = agents.radius(id)
                            - walls.distance(floor.getFactory().createPoint(now));
                    deepest[0] = Math.max(deepest[0], reach);
                }));
        return new Clearance(trial.run().leftBehind(), throughWalls[0], deepest[0]);
    }

    private static void ages(Lab lab) {
        double[] years = {20, 30, 40, 50, 60, 70};
        double[] curve = {1.62, 1.54, 1.48, 1.41, 1.27, 1.07};
        List<Setup> setups = Arrays.stream(years)
                .mapToObj(age -> Setup.of("rimea-07-ages").with("years", age).with("seed", age))
                .toList();
        List<Speeds> speeds = lab.run(setups, WalkingCases::speeds);
        List<Sample> walked = speeds.stream().map(Speeds::walked).toList();
        Sample offCurve = new Sample(IntStream.range(0, years.length)
                .mapToDouble(i -> Math.abs(walked.get(i).mean() - curve[i]))
                .toArray());
        lab.require("Largest gap between an age's mean and the curve, m/s", offCurve.most(), Bound.atMost(0.13));
        lab.require("Standard deviation at 20, m/s", walked.getFirst().deviation(), Bound.around(0.3, 0.09));
        lab.require(
                "Mean gap between walked and assigned speed, m/s",
                Sample.of(speeds, age -> age.errors().mean()).mean(),
                Bound.atMost(0.02));
        lab.show(Sample.plot(new Chart("Walked speeds", "Age, years", Plots.SPEED), Plots.SIMULATED, years, walked)
                .dashed("RiMEA's mean", years, curve));
    }

    private static Speeds speeds(Trial trial) {
        Bodies bodies = trial.simulation().world().bodies();
        double[] assigned = new double[trial.agents().count()];
        for (int row = 0; row < assigned.length; row++) {
            assigned[trial.agents().idAt(row)] = bodies.speed().get(row);
        }
        List<Double> walked = new ArrayList<>();
        List<Double> errors = new ArrayList<>();
        trial.measured().onJourney(journey -> {
            double speed = journey.distance() / (journey.left() - journey.entered());
            walked.add(speed);
            errors.add(Math.abs(speed - assigned[journey.id()]));
        });
        trial.run();
        return new Speeds(Sample.of(walked, trial::ifCleared), Sample.of(errors, trial::ifCleared));
    }
}

package dev.throng.models.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.throng.Agent;
import dev.throng.Group;
import dev.throng.Simulation;
import dev.throng.kernel.Stage;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.Point;
import dev.throng.models.avoidance.internal.NoAvoidance;
import dev.throng.models.internal.Motion;
import dev.throng.models.measures.internal.Survey;
import dev.throng.models.navigation.Exit;
import dev.throng.models.navigation.Floor;
import dev.throng.spatial.Area;
import dev.throng.store.FloatColumn;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class MeasuresTest {
    /** The line x = 0, crossed forward towards +x. */
    private static final Measures LINE = Measures.standard().withLine("line", new Point(0, -1), new Point(0, 1));

    @Test
    void aCrossingHasItsExactTimeAndDirectionAndOnlyTheLineItselfCounts() {
        try (Simulation simulation = plane(LINE)) {
            walker(simulation, -1.03, 0, 1);
            walker(simulation, 2.5, 0.9, -1);
            walker(simulation, -1, 1.1, 1);
            step(simulation, 40);

            Passages line = Measurements.of(simulation).line("line");
            assertThat(List.of(line.forward(), line.backward())).containsExactly(1L, 1L);
            assertThat(line.first()).isCloseTo(1.03, within(1e-4));
            assertThat(line.last()).isCloseTo(2.5, within(1e-4));
            assertThat(line.flow()).isCloseTo(1 / 1.47, within(1e-3));
            assertThat(line.countBy(2)).isEqualTo(1);
        }
    }

    @Test
    void swayingOnALineCountsOnceAndComingRoundAgainCountsTwice() {
        try (Simulation simulation = plane(LINE)) {
            int id = walker(simulation, -0.15, 0, 1);
            for (int sway = 0; sway < 9; sway++) {
                simulation.agents().setPreferredVelocity(id, sway % 2 == 0 ? 1 : -1, 0);
                step(simulation, 3);
            }
            Passages line = Measurements.of(simulation).line("line");
            assertThat(line.count()).isEqualTo(1);

            simulation.agents().teleport(id, -1, 0);
            step(simulation, 20);
            assertThat(List.of(line.forward(), line.backward())).containsExactly(2L, 0L);
        }
    }

    @Property(tries = 60, seed = "5")
    void theNetCountIsExactHoweverSomebodyDithers(
            @ForAll @Size(max = 30) List<@DoubleRange(min = -2, max = 2) Double> speeds, @ForAll boolean goesOn) {
        try (Simulation simulation = plane(LINE)) {
            int id = walker(simulation, -0.2, 0, 0);
            for (double speed : speeds) {
                simulation.agents().setPreferredVelocity(id, speed, 0);
                step(simulation, 2);
            }
            simulation.agents().setPreferredVelocity(id, goesOn ? 2 : -2, 0);
            step(simulation, 80);

            Passages line = Measurements.of(simulation).line("line");
            assertThat(line.forward() - line.backward()).isEqualTo(goesOn ? 1 : 0);
        }
    }

    @Test
    void moreLinesThanFitOneColumnAreKeptApart() {
        Measures measures = Measures.standard();
        for (int i = 0; i < 40; i++) {
            measures = measures.withLine("at " + i, new Point(0.1 * i, -1), new Point(0.1 * i, 1));
        }
        try (Simulation simulation = plane(measures)) {
            walker(simulation, -0.05, 0, 1);
            step(simulation, 50);

            for (int i = 0; i < 40; i++) {
                Passages line = Measurements.of(simulation).line("at " + i);
                assertThat(line.count()).isEqualTo(1);
                assertThat(line.first()).isCloseTo(0.05 + 0.1 * i, within(1e-3));
            }
        }
    }

    @Test
    void voronoiDensityOfALatticeIsExactWhereTheHeadCountIsNot() {
        Measures measures = Measures.standard().withArea("cut", Area.rectangle(0.1, 0.1, 0.9, 1.3));
        try (Simulation simulation = plane(measures)) {
            for (int i = 0; i < 144; i++) {
                walker(simulation, -2 + 0.5 * (i % 12), -2 + 0.5 * Math.floorDiv(i, 12), 0);
            }
            step(simulation, 10);

            Occupancy area = Measurements.of(simulation).area("cut");
            assertThat(area.density(0.1, 1)).isCloseTo(2 / 0.96, within(1e-6));
            assertThat(area.voronoiDensity(0.1, 1)).isCloseTo(4, within(1e-4));
        }
    }

    @Test
    void aVoronoiCellEndsAtWallsAndAnAreaCountsOnlyItsFloor() {
        Area cubicle = Area.rectangle(0, 0, 1, 1);
        Area both =
                Area.of(cubicle.geometry().union(Area.rectangle(1.05, 0, 5, 1).geometry()));
        Measures measures = Measures.standard().withArea("half", Area.rectangle(-1, -1, 0.5, 2));
        try (Simulation simulation = builder(measures).floor(both).build()) {
            walker(simulation, 0.6, 0.5, 0);
            walker(simulation, 1.3, 0.5, 0);
            step(simulation, 10);

            Occupancy area = Measurements.of(simulation).area("half");
            assertThat(area.squareMetres()).isCloseTo(0.5, within(1e-6));
            assertThat(area.density(0.1, 1)).isZero();
            assertThat(area.voronoiDensity(0.1, 1)).isCloseTo(1, within(1e-4));
        }
    }

    @Test
    void aMeasureSeesOnlyItsOwnFloorAndMustSayWhichThatIs() {
        Area hall = Area.rectangle(-5, -1, 5, 1);
        Measures upstairs = Measures.standard()
                .withLine("line", new Point(0, -1), new Point(0, 1), "upper")
                .withArea("area", hall, "upper");
        Function<Measures, Simulation> build = measures -> builder(measures)
                .with(Floor.of(hall).named("ground"))
                .with(Floor.of(hall).named("upper").atElevation(3))
                .build();
        try (Simulation simulation = build.apply(upstairs)) {
            simulation
                    .agents()
                    .setPreferredVelocity(simulation.add(Agent.at(-1, 0).onFloor("ground")), 1, 0);
            simulation
                    .agents()
                    .setPreferredVelocity(simulation.add(Agent.at(1, 0).onFloor("upper")), -0.8, 0);
            step(simulation, 20);

            Measurements measured = Measurements.of(simulation);
            assertThat(List.of(
                            measured.line("line").forward(),
                            measured.line("line").backward()))
                    .containsExactly(0L, 1L);
            assertThat(measured.area("area").peakPeople()).isEqualTo(1);
            assertThat(measured.area("area").speed(0.1, 2)).isCloseTo(0.8, within(1e-4));
        }
        assertThatThrownBy(() -> build.apply(LINE)).hasMessageContaining("floors overlap at 'line'");
        assertThatThrownBy(() -> build.apply(Measures.standard().withArea("far", Area.rectangle(9, 9, 10, 10))))
                .hasMessageContaining("'far' lies outside all floors");
    }

    @Test
    void aJourneyIsWaitingPlusFreeWalkingPlusDelay() {
        Group late = Group.TYPE
                .create(Map.of("at", new Point(0.5, 1)))
                .speed(Distribution.constant(1))
                .delay(Distribution.constant(2));
        try (Simulation simulation = builder(Measures.standard().withPeople())
                .floor(Area.rectangle(0, 0, 12, 2))
                .with(Exit.of("end", Area.rectangle(10.5, 0, 12, 2)))
                .with(late)
                .with(MeasuresTest::halveVelocities)
                .build()) {
            List<Object> seen = new ArrayList<>();
            Measurements.of(simulation).onJourney(journey -> {
                assertThat(journey.distance()).isCloseTo(10, within(0.1));
                assertThat(journey.waited()).isCloseTo(2, within(0.11));
                assertThat(journey.delay()).isCloseTo(10, within(0.1));
                assertThat(journey.left() - journey.entered()).isCloseTo(22, within(0.2));
                seen.add(journey.exit());
            });
            step(simulation, 240);

            assertThat(seen).containsExactly("end");
            assertThat(Measurements.of(simulation).exit("end").count()).isEqualTo(1);
        }
    }

    @Test
    void somebodyWalkingIntoAWallIsStuckButSomebodyAtRestIsNot() {
        try (Simulation simulation = builder(Measures.standard().withPeople())
                .floor(Area.rectangle(0, 0, 4, 4))
                .build()) {
            walker(simulation, 3.5, 1, 1);
            walker(simulation, 1, 3, 0);
            step(simulation, 590);
            assertThat(Measurements.of(simulation).stuck()).isZero();
            step(simulation, 40);
            assertThat(Measurements.of(simulation).stuck()).isEqualTo(1);
        }
    }

    @Property(tries = 20, seed = "3")
    void everyOverlapIsFound(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        try (Simulation simulation = plane(Measures.standard().withPeople())) {
            double[][] discs = new double[80][];
            int pairs = 0;
            double deepest = 0;
            for (int i = 0; i < discs.length; i++) {
                discs[i] =
                        new double[] {random.nextDouble(-3, 3), random.nextDouble(-3, 3), random.nextDouble(0.1, 0.3)};
                simulation.add(Agent.at(discs[i][0], discs[i][1]).radius(discs[i][2]));
                for (int j = 0; j < i; j++) {
                    double depth = discs[i][2]
                            + discs[j][2]
                            - Math.hypot(discs[i][0] - discs[j][0], discs[i][1] - discs[j][1]);
                    pairs += depth > 0.01 ? 1 : 0;
                    deepest = Math.max(deepest, depth);
                }
            }
            step(simulation, 20);

            assertThat(Survey.of(simulation.world()).contacts().mostPairs()).isEqualTo(pairs);
            assertThat(Measurements.of(simulation).deepestOverlap()).isCloseTo(deepest, within(1e-5));
        }
    }

    @Test
    void resultsAreTheSameOnAnyThreadsAndLanesAndLeaveTheRunAlone() {
        List<Object> plain = new ArrayList<>();
        List<Object> parallel = new ArrayList<>();
        String hash =
                measure(crowd().with(everything()).threads(1).vectorized(false).checked(true), plain);
        measure(crowd().with(everything()).threads(3), parallel);

        assertThat(plain).hasSizeGreaterThan(200).isEqualTo(parallel);
        try (Simulation unmeasured = crowd().threads(1).build()) {
            step(unmeasured, 45);
            assertThat(unmeasured.stateHash()).isEqualTo(hash);
        }
    }

    @Test
    void aSteadyStepAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Measures measures = LINE.withArea("area", Area.rectangle(-1, -1, 1, 1)).withPeople();
        try (Simulation simulation =
                builder(measures).checked(false).vectorized(false).build()) {
            for (int i = 0; i < 100; i++) {
                walker(simulation, -0.3 * i, 0, 1);
            }
            step(simulation, 100);
            long before = threads.getCurrentThreadAllocatedBytes();
            step(simulation, 100);

            assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                    .as("bytes in 100 steps")
                    .isLessThan(1600);
            assertThat(Measurements.of(simulation).line("line").count()).isGreaterThan(60);
        }
    }

    /** Stands for a crowd in the way. */
    private static void halveVelocities(World world) {
        FloatColumn vx = Motion.of(world).nextVx;
        world.addSerialSystem(Stage.AVOID, "hinder", () -> vx.set(0, vx.get(0) / 2));
    }

    private static String measure(Simulation.Builder builder, List<Object> results) {
        try (Simulation simulation = builder.build()) {
            Measurements measured = Measurements.of(simulation);
            measured.onCrossing((line, time, id, forward) -> results.add(List.of(line, time, id, forward)));
            measured.onJourney(each ->
                    results.add(List.of(each.id(), each.distance(), each.delay(), each.waited(), each.longestStop())));
            step(simulation, 45);
            Occupancy area = measured.area("area");
            results.addAll(List.of(area.voronoiDensity(0, 5), area.speed(0, 5), measured.deepestOverlap()));
            return simulation.stateHash();
        }
    }

    private static Simulation.Builder crowd() {
        return Simulation.builder()
                .timeStep(0.1)
                .floor(Area.rectangle(0, 0, 12, 60))
                .with(Exit.of("side", Area.rectangle(11.5, 0, 12, 60)))
                .with(Group.of(1300).delay(Distribution.uniform(0, 1)));
    }

    private static Measures everything() {
        return Measures.standard()
                .withLine("line", new Point(9, 0), new Point(9, 60))
                .withArea("area", Area.rectangle(6, 0, 9, 4))
                .withPeople();
    }

    private static Simulation plane(Measures measures) {
        return builder(measures).build();
    }

    private static Simulation.Builder builder(Measures measures) {
        return Simulation.builder()
                .model(new NoAvoidance())
                .timeStep(0.1)
                .threads(1)
                .checked(true)
                .with(measures);
    }

    private static int walker(Simulation simulation, double x, double y, double vx) {
        int id = simulation.add(Agent.at(x, y));
        simulation.agents().setPreferredVelocity(id, vx, 0);
        return id;
    }

    private static void step(Simulation simulation, int steps) {
        for (int i = 0; i < steps; i++) {
            simulation.step();
        }
    }
}

package dev.throng.io.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.kernel.World;
import dev.throng.models.behaviour.Behaviour;
import dev.throng.models.internal.Goals;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ReplayTest {
    private static final String FAIR = """
            goals:
              - {name: a, set: stalls, circle: [5, 5, 2], capacity: 40}
              - {name: b, set: stalls, box: [20, 5, 26, 8], angle: 30, capacity: 90, weight: 2}
              - {name: c, set: stalls, area: "POLYGON ((5 20, 12 22, 6 28))", capacity: 25}
              - {name: d, set: stalls, point: [0, 0], path: [[15, 15], [30, 30]], capacity: 60}
            behaviour:
              start: stroll
              states:
                - name: stroll
                  goal: {offset: {x: {uniform: [-2, 2]}, y: {normal: [0, 1]}}}
                  transitions: [{when: goal_reached, target: {random: [stroll, shop, march]}}]
                - name: shop
                  goal: {weighted: stalls}
                  actions: {scale: {property: speed, value: {uniform: [1, 2]}, undo: true}}
                  transitions: [{when: {or: [{goal_reached: 1}, {timer: {uniform: [1, 3]}}]}, then: rest}]
                - name: march
                  velocity: {direction: [1, 2]}
                  transitions: [{when: {outside: {box: [9, 0, 39, 20], angle: 20}}, then: rest}, {when: {chance: 0.4}, then: shop}]
                - name: rest
                  transitions: [{when: {and: [{timer: 0.3}, {clear: {circle: [0, 0, 0.3], relative: true}}]}, target: return}]
            events: {when: {timer: {every: 2}}, do: {change_state: {state: stroll, who: {chance: {probability: 0.3}}}}}
            groups: [{count: %d, area: "POLYGON ((0 0, 40 0, 40 40, 0 40))"}]
            """;

    @Property(tries = 6, seed = "4")
    void threadsAndVectorsChangeNothingAndNoGoalIsOverfull(
            @ForAll @IntRange(min = 1001, max = 1500) int count, @ForAll int seed) {
        Scenario scenario = Run.scenario(FAIR.formatted(count)).withSeed(seed);
        assertThat(digest(Simulation.builder(scenario).threads(3)))
                .isEqualTo(digest(Simulation.builder(scenario).threads(1).vectorized(false)));
    }

    @Test
    void changingStateAllocatesNothing() {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The scalar path needs no compiler to keep vectors off the heap.
        try (Simulation simulation = Simulation.builder(Run.scenario(FAIR.formatted(1500)))
                .threads(1)
                .vectorized(false)
                .build()) {
            long least = Long.MAX_VALUE;
            for (int round = 0; round < 8; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                for (int step = 0; step < 40; step++) {
                    simulation.step();
                }
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            }
            assertThat(least).isZero();
        }
    }

    private static String digest(Simulation.Builder builder) {
        try (Simulation simulation = builder.build()) {
            World world = simulation.world();
            Behaviour behaviour = Behaviour.of(simulation);
            for (int step = 0; step < 60; step++) {
                simulation.step();
                int[] holders = new int[4];
                IntStream.range(0, world.count())
                        .map(Goals.of(world).goal::get)
                        .filter(goal -> goal >= 0)
                        .forEach(goal -> holders[goal]++);
                assertThat(holders[0] <= 40 && holders[1] <= 90 && holders[2] <= 25 && holders[3] <= 60)
                        .isTrue();
            }
            List<Integer> populations =
                    behaviour.states().stream().map(behaviour::population).toList();
            assertThat(populations).doesNotContain(0);
            assertThat(populations.stream().mapToInt(Integer::intValue).sum()).isEqualTo(world.count());
            return simulation.stateHash() + populations;
        }
    }
}

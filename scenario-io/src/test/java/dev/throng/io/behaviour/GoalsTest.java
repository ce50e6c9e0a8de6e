package dev.throng.io.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.throng.models.internal.Goals;
import dev.throng.models.internal.Target;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalsTest {
    private static final String DESKS = """
            goals:
              - {name: near, set: desks, point: [2, 0], capacity: 1}
              - {name: middle, set: desks, point: [4, 0], capacity: 1}
              - {name: far, set: desks, point: [-6, 0], capacity: 1}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            identity                | 2001 | 2
            {mirror: {x: true}}     | -2001 | 2
            {mirror: {y: true}}     | 2001 | -2
            {offset: {x: 3, y: -1}} | 2004 | 1
            """)
    void choosesAPointFromThePosition(String selector, double x, double y) {
        try (Run run = new Run("behaviour: [{name: a, goal: " + selector + "}]\ngroups: [{at: [2001, 2], state: a}]")) {
            assertThat(run.value("goal_x", 0) + run.agents.originX()).isEqualTo(x);
            assertThat(run.value("goal_y", 0) + run.agents.originY()).isEqualTo(y);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {nearest: desks}       | near middle far -
            {farthest: desks}      | far middle near -
            {nearest: [far, near]} | near far - -
            {explicit: middle}     | middle - - -
            """)
    void grantsRoomInTheOrderOfIds(String selector, String expected) {
        try (Run run = new Run(DESKS + """
                behaviour: [{name: a, transitions: {when: always, then: b}}, {name: b, goal: %s}]
                groups: [{agents: [[0, 3], [0, 2], [0, 1], [0, 0]], state: a}]
                """.formatted(selector)).steps(1)) {
            assertThat(String.join(" ", run.goals())).isEqualTo(expected);
            assertThat(run.simulation.warnings()).anyMatch(warning -> warning.contains("'b' somebody had to wait"));
        }
    }

    @Test
    void thoseWhoWaitAreServedInTurnAsRoomComesFree() {
        try (Run run = new Run(DESKS + """
                behaviour:
                  - {name: go, to: near, transitions: {when: goal_reached, then: pay}}
                  - {name: pay, goal: keep, transitions: {when: {timer: 1}, then: out}}
                  - {name: out, actions: leave}
                groups: [{agents: [[0, 0], [0, 0.5], [0, 1]], state: go}]
                """).toEnd()) {
            assertThat(run.log.stream()
                            .filter(line -> line.contains("state"))
                            .map(line -> line.substring(line.indexOf("state ") + 6)))
                    .containsExactly("pay 0", "out 0", "pay 1", "out 1", "pay 2", "out 2");
        }
    }

    @Test
    void removingAnAgentFreesEvenItsPersistentGoal() {
        try (Run run = new Run(DESKS + """
                behaviour: [{name: go, to: near, persistent: true}, idle]
                groups: [{agents: [[0, 0], [0, 1]], state: go}]
                """)) {
            run.behaviour.setState(0, "idle");
            assertThat(run.steps(15).goals()).containsExactly("-", "-");
            run.simulation.remove(0);
            assertThat(run.steps(1).goals()).containsExactly("near");
        }
    }

    @Test
    void aTableGivesAGoalForEachRow() {
        try (Run run = new Run("""
                goals: [{set: seats, capacity: 1, points: [{x: 2, y: 0}, {x: 4, y: 1, capacity: 2}]}]
                behaviour:
                  - {name: go, to: seats, transitions: {when: {goal_reached: 0}, then: sit}}
                  - {name: sit, goal: keep, final: true}
                groups: [{agents: [[0, 0], [0, 1], [0, 2]], state: go}]
                """).toEnd()) {
            assertThat(IntStream.range(0, 3).map(id -> (int) Math.round(run.agents.x(id))))
                    .containsExactly(2, 4, 4);
        }
    }

    @Test
    void drawsByWeightOrEvenly() {
        try (Run run = new Run("""
                goals:
                  - {name: a, set: s, point: [0, 0], weight: 3}
                  - {name: b, set: s, point: [1, 0]}
                  - {name: c, set: s, point: [1, 0], weight: 0}
                behaviour: {start: w, states: [{name: w, goal: {weighted: s}}, {name: r, goal: {random: s}}]}
                events: {when: {timer: 0}, do: {change_state: r}}
                groups: [{count: 3000, area: "POLYGON ((0 0, 99 0, 99 99, 0 99))"}]
                """)) {
            assertThat(Collections.frequency(run.goals(), "a")).isCloseTo(2250, within(90));
            assertThat(run.goals()).doesNotContain("c");
            assertThat(Collections.frequency(run.steps(1).goals(), "c")).isCloseTo(1000, within(90));
        }
    }

    @Test
    void aSharedGoalIsPersistentInBothStates() {
        try (Run run = new Run("""
                behaviour:
                  - {name: home, goal: identity, transitions: {when: always, then: away}}
                  - {name: away, velocity: {constant: [1, 0]}, transitions: {when: {timer: 2}, then: back}}
                  - {name: back, goal: {shared: home}, transitions: {when: {goal_reached: 0}, then: done}}
                  - {name: done, final: true}
                groups: [{agents: [[3, 4], [7, 8]], state: home}]
                """).toEnd()) {
            assertThat(run.simulation.steps()).isGreaterThan(30);
            assertThat(run.agents.x(0)).isCloseTo(3, within(0.011));
            assertThat(run.agents.x(1)).isCloseTo(7, within(0.011));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "false, 10, 3, 0",
        "false, 25, 4, 2",
        "false, 45, 4, 2",
        "false, 70, 1, 0",
        "true, 45, 2.8, 2.4",
        "true, 65, 2, 0"
    })
    void aGoalMovesAlongItsPath(boolean loop, int steps, float x, float y) {
        // The path is 3 m along x and 4 m up, and 5 m straight back; the circle sits 1 m to its right.
        try (Run run = new Run("""
                goals: [{name: bus, circle: [1, 0, 0.5], path: [[0, 0], [3, 0], [3, 4]], speed: 2, loop: %s}]
                """.formatted(loop)).steps(steps)) {
            Target bus = Goals.of(run.simulation.world()).target(0);
            assertThat(bus.x).isCloseTo(x, within(1e-4f));
            assertThat(bus.y).isCloseTo(y, within(1e-4f));
        }
    }
}

package dev.throng.io.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigatingTest {
    /** Two corridors, joined at their east ends. */
    private static final String HAIRPIN = """
            floors: [{name: f, walkable: "POLYGON ((0 0, 20 0, 20 5, 0 5, 0 3, 18 3, 18 2, 0 2))"}]
            goals: [{name: across, set: s, circle: [1, 4, 0.5]}, {name: along, set: s, circle: [9, 1, 0.5]}]
            """;

    private static final String CORRIDOR = """
            floors: [{name: f, walkable: "POLYGON ((0 0, 20 0, 20 2, 0 2))"}]
            exits:
              - {name: west, area: "POLYGON ((0 0, 1 0, 1 2, 0 2))"}
              - {name: east, area: "POLYGON ((19 0, 20 0, 20 2, 19 2))"}
            obstacles: [{name: shutter, area: "POLYGON ((2 -1, 3 -1, 3 3, 2 3))", present: false}]
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            goal: {nearest: s}                          | across
            goal: {nearest_on_foot: s}                  | along
            to: s                                       | along
            goal: {farthest: s}                         | along
            goal: {farthest_on_foot: s}, velocity: mesh | across
            """)
    void choosesByLineOrOnFootAndWalksThere(String choice, String expected) {
        try (Run run = new Run(HAIRPIN + """
                behaviour:
                  - {name: go, %s, transitions: {when: goal_reached, then: done}}
                  - {name: done, final: true}
                groups: [{at: [1, 1], state: go}]
                """.formatted(choice))) {
            assertThat(run.goals()).containsExactly(expected);
            assertThat(run.toEnd().agents.y(0) > 3).isEqualTo(expected.equals("across"));
        }
    }

    @Test
    void followsAMovingGoalRoundACorner() {
        try (Run run = new Run("""
                floors: [{name: f, walkable: "POLYGON ((0 0, 20 0, 20 5, 0 5, 0 3, 18 3, 18 2, 0 2))"}]
                goals: [{name: guide, circle: [0, 0, 0.5], path: [[15, 1], [19, 1], [19, 4], [1, 4]], speed: 0.6}]
                behaviour:
                  - {name: go, to: guide, transitions: {when: goal_reached, then: done}}
                  - {name: done, final: true}
                groups: [{at: [1, 1], speed: 1.3, state: go}]
                """).toEnd()) {
            assertThat(run.agents.y(0)).isGreaterThan(3);
            assertThat(run.simulation.time()).isBetween(15.0, 22.0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            to: nearest               | []                                    | 5
            to: east                  | []                                    | 13
            goal: {farthest: exits}   | []                                    | 13
            goal: keep                | []                                    | 5
            to: nearest               | {block: shutter}                      | 15
            to: nearest               | [{block: shutter}, {unblock: shutter}] | 5
            to: west                  | {close_exit: west}                    | 15
            to: west                  | [{close_exit: west}, {open_exit: west}] | 5
            """)
    void leavesByAnExitThatEventsMayTakeAway(String goal, String effects, double seconds) {
        try (Run run = new Run(CORRIDOR + """
                behaviour: [{name: go, %s}]
                events: {when: {timer: 1}, do: %s}
                groups: [{at: [6, 1], speed: 1, state: go}]
                """.formatted(goal, effects)).toEnd()) {
            assertThat(run.agents.count()).isZero();
            assertThat(run.simulation.time()).isBetween(seconds - 0.1, seconds + 0.5);
        }
    }

    @Test
    void aStateWithoutAGoalOverridesTheDefaultExit() {
        try (Run run = new Run(CORRIDOR + "behaviour: [wait]\ngroups: [{at: [6, 1], state: wait}]").steps(20)) {
            assertThat(run.agents.x(0)).isEqualTo(6);
            assertThat(run.simulation.finished()).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({"block, there are shutter", "close_exit, 'there are west, east'"})
    void checksNamesBeforeTheRun(String effect, String known) {
        assertThatThrownBy(() -> new Run(CORRIDOR + "events: {when: {timer: 9}, do: {" + effect + ": gate}}").close())
                .hasMessageContaining(".yaml:9")
                .hasMessageContaining(known);
    }
}

package dev.throng.io.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventsTest {
    private static String stepsOfEvents(Run run) {
        return String.join(
                " ",
                run.log.stream()
                        .filter(line -> line.contains(" event "))
                        .map(line -> line.split(" ", -1)[0])
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            when: {timer: 0}                         | 0
            when: {timer: 0.3}                       | 3
            when: {timer: 0.31}                      | 4
            when: {timer: {every: 0.3}}              | 3 6 9
            when: {timer: {at: 0.1, every: 0.25}}    | 1 4 6 9
            when: {timer: {at: 0.7, every: 0.01}}    | 7 8 9
            when: {timer: {every: 0.3}}, once: true  | 3
            """)
    void timersFallOnTheFirstStepAtOrAfterTheirTime(String event, String expected) {
        try (Run run = new Run("events: [{" + event + ", do: []}]").steps(10)) {
            assertThat(stepsOfEvents(run)).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            on_increase  | 0 | 1 3
            on_decrease  | 0 | 5 7
            rise_to      | 2 | 3
            drop_to      | 1 | 5
            while_higher | 1 | 3 4
            while_lower  | 1 | 0 7 8
            """)
    void countsARegionWithoutAnyStates(String test, int threshold, String expected) {
        // At 0.2 m a step, one is inside for steps 1 to 4 and the other for 3 to 6.
        try (Run run = new Run("""
                events:
                  - when: {population: {who: {inside: {box: [0.1, -1, 0.9, 2]}}, test: %s, threshold: %d}}
                    do: []
                groups: [{agents: [{x: 0, y: 0, pref_vx: 2, pref_vy: 0}, {x: -0.4, y: 1, pref_vx: 2, pref_vy: 0}]}]
                """.formatted(test, threshold)).steps(9)) {
            assertThat(stepsOfEvents(run)).isEqualTo(expected);
        }
    }

    @Test
    void theStartingPopulationIsNoIncreaseAndStopEndsTheRun() {
        try (Run run = new Run("""
                behaviour: [{name: a, transitions: {when: {timer: 1}, then: b}}, b]
                events: {when: {population: {state: b, test: on_increase}}, do: stop}
                groups: [{at: [0, 0], state: a}, {at: [1, 0], state: b}]
                """).toEnd()) {
            assertThat(run.simulation.steps()).isEqualTo(12);
        }
    }

    @Test
    void anOutsideCallHappensOnceAndItsEffectsShareTheirAudience() {
        try (Run run = new Run("""
                behaviour: [work, flee, guard]
                events:
                  - name: alarm
                    when: {external: button}
                    do:
                      - change_state: {state: flee, who: {in_state: work}}
                      - scale: {property: speed, value: 2, who: {in_state: work}}
                      - act: {action: {teleport: {x: 9, y: 9}}, who: {agent: 1}}
                groups: [{at: [0, 0], speed: 1, state: work}, {at: [1, 0], speed: 1, state: guard}]
                """).steps(2)) {
            run.behaviour.fire("button");
            assertThat(run.steps(3).log).containsExactly("2 event alarm -1", "2 state flee 0");
            assertThat(List.of(run.value("speed", 0), run.value("speed", 1))).containsExactly(2f, 1f);
            assertThat(run.agents.x(1)).isEqualTo(9);
            assertThatThrownBy(() -> run.behaviour.fire("buton")).hasMessageContaining("there are button");
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 1", "true, 2"})
    void entersAStateAgainOnlyIfAsked(boolean reenter, float speed) {
        try (Run run = new Run("""
                behaviour: [{name: a, actions: {offset: {property: speed, value: 1}}}]
                events: {when: {timer: 0}, do: {change_state: {state: a, reenter: %s}}}
                groups: [{at: [0, 0], speed: 0, state: a}]
                """.formatted(reenter)).steps(2)) {
            assertThat(run.value("speed", 0)).isEqualTo(speed);
        }
    }

    @Test
    void aConditionReadsAPropertyThatOnlyAnEventsActionMakes() {
        try (Run run = new Run("""
                behaviour: [{name: calm, transitions: {when: {property: {name: stress, above: 0.55}}, then: flee}}, flee]
                events: {when: {timer: 1}, do: {act: {action: {timed_stress: {duration: 1}}}}}
                groups: [{at: [0, 0], state: calm}]
                """)) {
            assertThat(run.steps(15).states()).containsExactly("calm");
            assertThat(run.steps(3).states()).containsExactly("flee");
        }
    }

    @Test
    void switchesTransitionsOffAndOn() {
        try (Run run = new Run("""
                behaviour:
                  - name: a
                    transitions:
                      - {name: left, when: {timer: 0.5}, then: b}
                      - {name: right, when: always, then: c, enabled: false}
                  - b
                  - c
                events:
                  - {when: {timer: 0.5}, do: {switch_transition: left}}
                  - {when: {timer: 0.8}, do: {switch_transition: {name: right, on: true}}}
                groups: [{at: [0, 0], state: a}]
                """).steps(10)) {
            assertThat(run.log).filteredOn(line -> line.contains("state")).containsExactly("8 state c 0");
        }
    }
}

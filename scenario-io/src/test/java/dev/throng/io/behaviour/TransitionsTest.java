package dev.throng.io.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.throng.kernel.World;
import dev.throng.models.internal.Surroundings;
import dev.throng.store.IntColumn;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransitionsTest {
    @Test
    void walksWaitsAndFinishes() {
        try (Run run = new Run("""
                goals: [{name: kiosk, box: [3.05, -1, 5, 1]}]
                behaviour:
                  - {name: walk, to: kiosk, transitions: {when: goal_reached, then: pay}}
                  - {name: pay, transitions: {when: {timer: 0.7}, then: done}}
                  - {name: done, final: true}
                groups: [{at: [0, 0], speed: 1, state: walk}]
                """).toEnd()) {
            assertThat(run.log).containsExactly("31 state pay 0", "38 state done 0");
            assertThat(run.simulation.steps()).isEqualTo(39);
            assertThat(run.agents.x(0)).isCloseTo(3.1, within(1e-4));
            assertThat(run.agents.finished()).isEqualTo(1);
        }
    }

    @Test
    void takesTheFirstTrueTransitionAndAStatesOwnBeforeSharedOnes() {
        try (Run run = new Run("""
                behaviour:
                  start: a
                  transitions: [{from: [a], when: always, then: d}]
                  states:
                    - name: a
                      transitions: [{when: {agent: 0}, then: b}, {when: {agent: [0, 1]}, then: c}]
                    - b
                    - c
                    - d
                groups: [{agents: [[0, 0], [1, 0], [2, 0]]}]
                """).steps(1)) {
            assertThat(run.states()).containsExactly("b", "c", "d");
        }
    }

    @Test
    void aChainPassesSeveralStatesInAStepAndEndsAtOneAlreadyTested() {
        try (Run run = new Run("""
                behaviour:
                  - {name: a, transitions: {when: always, then: b}}
                  - {name: b, transitions: {when: always, then: a}}
                  - {name: self, transitions: {when: always, then: self}}
                groups: [{at: [0, 0], state: a}, {at: [1, 0], state: self}]
                """).steps(1)) {
            assertThat(run.log).containsExactly("0 state b 0", "0 state a 0", "0 state self 1");
        }
    }

    @Test
    void returnLeadsToTheStateBeforeTheChainAndNowhereFromAStartState() {
        try (Run run = new Run("""
                behaviour:
                  - {name: work, transitions: {when: {timer: 1}, then: through}}
                  - {name: through, transitions: {when: always, then: rest}}
                  - {name: rest, transitions: {when: {timer: 0.5}, target: return}}
                groups: [{at: [0, 0], state: work}, {at: [1, 0], state: rest}]
                """).steps(16)) {
            assertThat(run.log).containsExactly("10 state through 0", "10 state rest 0", "15 state work 0");
        }
    }

    @Test
    void anAgentMayLeaveAFinalState() {
        try (Run run = new Run("""
                behaviour: [{name: done, final: true, transitions: {when: {timer: 0.2}, then: again}}, again]
                groups: [{at: [0, 0], state: done}]
                """)) {
            assertThat(run.agents.finished()).isEqualTo(1);
            assertThat(run.steps(3).agents.finished()).isZero();
        }
    }

    @Test
    void randomTargetsFollowTheirWeightsAddedUp() {
        try (Run run = new Run("""
                behaviour:
                  - name: a
                    transitions:
                      when: always
                      target: {random: [b, {state: c, weight: 2}, b, {state: d, weight: 4}, {state: a, weight: 0}]}
                  - b
                  - c
                  - d
                groups: [{count: 4000, area: "POLYGON ((0 0, 99 0, 99 99, 0 99))", state: a}]
                """).steps(1)) {
            assertThat(run.behaviour.population("a")).isZero();
            assertThat(run.behaviour.population("b")).isCloseTo(1000, within(100));
            assertThat(run.behaviour.population("d")).isCloseTo(2000, within(120));
        }
    }

    @Test
    void actionsAreUndoneInReverseAndForEachAgent() {
        try (Run run = new Run("""
                behaviour:
                  - name: a
                    actions:
                      - scale: {property: speed, value: 2, undo: true}
                      - offset: {property: speed, value: 0.25, undo: true}
                      - set: {property: radius, value: 0.5}
                      - set_by_x: {property: max_speed, origin: 1, origin_value: 3, scale: 0.5}
                      - remove_obstacles: {mask: 2, undo: true}
                    transitions: {when: always, then: b}
                  - b
                groups: [{at: [5, 0], speed: 1, state: a}, {at: [1, 0], speed: 0.5, sees_walls: 6, state: a}]
                """)) {
            World world = run.simulation.world();
            IntColumn masks = Surroundings.of(world).wallMask;
            assertThat(List.of(run.value("speed", 0), run.value("speed", 1))).containsExactly(2.25f, 1.25f);
            assertThat(List.of(run.value("max_speed", 0), run.value("max_speed", 1)))
                    .containsExactly(5f, 3f);
            assertThat(List.of(masks.get(world.rowOf(0)), masks.get(world.rowOf(1))))
                    .containsExactly(~2, 4);
            run.steps(1);
            assertThat(List.of(run.value("speed", 0), run.value("speed", 1))).containsExactly(1f, 0.5f);
            assertThat(List.of(run.value("max_speed", 0), run.value("radius", 0)))
                    .containsExactly(2.5f, 0.5f);
            assertThat(List.of(masks.get(world.rowOf(0)), masks.get(world.rowOf(1))))
                    .containsExactly(-1, 6);
        }
    }

    @Test
    void propertiesStayWithinTheirLimits() {
        try (Run run = new Run("""
                behaviour:
                  - name: a
                    actions:
                      - offset: {property: speed, value: -9}
                      - set: {property: radius, value: 0}
                      - scale: {property: max_accel, value: 0}
                groups: [{at: [0, 0], state: a}]
                """)) {
            assertThat(List.of(run.value("speed", 0), run.value("radius", 0), run.value("max_accel", 0)))
                    .containsExactly(0f, 0.01f, 0f);
        }
    }

    @Test
    void teleportsAndLeavesInSurveyCoordinates() {
        try (Run run = new Run("""
                behaviour:
                  - name: a
                    velocity: {direction: [3, 4]}
                    actions: {teleport: {x: 500010, y: 4000020}}
                    transitions: {when: {outside: {circle: [500010, 4000020, 0.95]}}, then: gone}
                  - {name: gone, actions: leave}
                groups: [{at: [500000, 4000000], speed: 1, state: a}]
                """).steps(10)) {
            assertThat(run.agents.x(0)).isCloseTo(500010.6, within(1e-4));
            assertThat(run.agents.y(0)).isCloseTo(4000020.8, within(1e-4));
            run.steps(1);
            assertThat(run.agents.count()).isZero();
            assertThat(run.agents.finished()).isEqualTo(1);
            assertThat(run.behaviour.population("gone")).isZero();
        }
    }

    @Test
    void modifiersApplyToAStateThenEverybodyThenAGroupButNeverToFixedVelocities() {
        try (Run run = new Run("""
                behaviour:
                  - {name: slow, velocity: {constant: [2, 0]}, modifiers: {speed_scale: 0.5}}
                  - {name: plain, velocity: {constant: [2, 0]}}
                modifiers: {speed_scale: 0.25}
                groups:
                  - {at: [0, 0], state: slow}
                  - {at: [0, 1], state: plain}
                  - {at: [0, 2], state: slow, modifiers: {speed_scale: 3}}
                  - {agents: [{x: 0, y: 3, pref_vx: 2, pref_vy: 0}], modifiers: {speed_scale: 3}}
                """).steps(3)) {
            assertThat(IntStream.range(0, 4).mapToObj(run.agents::vx)).containsExactly(0.25, 0.5, 0.75, 2.0);
        }
    }

    @Test
    void theHostReadsAndSetsStates() {
        try (Run run = new Run("""
                behaviour: [a, {name: b, velocity: {constant: [0, 1]}}]
                groups: [{at: [0, 0], state: a}, {at: [1, 0]}]
                """)) {
            assertThat(run.states()).containsExactly("a", "-");
            run.behaviour.setState(1, "b");
            assertThat(run.steps(1).agents.vy(1)).isEqualTo(1);
            assertThat(run.behaviour.states()).containsExactly("a", "b");
            assertThatThrownBy(() -> run.behaviour.setState(0, "c")).hasMessageContaining("there are a, b");
            assertThatThrownBy(() -> run.behaviour.stateOf(7)).hasMessageContaining("id 7");
        }
    }

    @Test
    void warnsOfABehaviourThatNobodyFollows() {
        try (Run run = new Run("behaviour: [a]\ngroups: [{at: [0, 0]}]")) {
            assertThat(run.simulation.warnings()).anyMatch(warning -> warning.startsWith("nobody follows"));
        }
    }
}

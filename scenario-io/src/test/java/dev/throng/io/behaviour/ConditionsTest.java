package dev.throng.io.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.throng.Agents;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionsTest {
    private static final String CROWD = "{count: 4000, area: 'POLYGON ((0 0, 99 0, 99 99, 0 99))'}";

    private static Run testing(String condition, String goal, String groups) {
        return new Run("""
                goals: [{name: g, %s}]
                behaviour:
                  start: before
                  states: [{name: before, to: g, velocity: zero, transitions: {when: %s, then: after}}, after]
                groups: [%s]
                """.formatted(goal, condition, groups));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {inside: {box: [0, 0, 2, 1]}}                             | 2, 1      | true
            {inside: {box: [0, 0, 2, 1]}}                             | 2.01, 1   | false
            {inside: {box: [1, 0, 5, 1], angle: 90}}                  | 0.5, 3.9  | true
            {inside: {box: [1, 0, 5, 1], angle: 90}}                  | 1.5, 0.5  | false
            {inside: {circle: [1, 1, 1]}}                             | 1.7, 1.7  | true
            {outside: {circle: [1, 1, 1]}}                            | 1.8, 1.8  | true
            {inside: {circle: [1, 1, 1], elevation: 3}}               | 1, 1      | false
            {inside: {area: "POLYGON ((0 0, 4 0, 0 4))"}}             | 1.9, 1.9  | true
            {inside: {area: "POLYGON ((0 0, 4 0, 0 4))"}}             | 2.1, 2.1  | false
            {inside: g}                                               | 9, 9      | true
            {and: [always, {agent: 0}, {in_state: before}]}           | 0, 0      | true
            {and: [always, {agent: 1}]}                               | 0, 0      | false
            {or: [{agent: 1}, {time: {until: 1}}]}                    | 0, 0      | true
            {or: [{agent: 1}, {time: 1}]}                             | 0, 0      | false
            {property: {name: id, above: 0}}                          | 0, 0      | false
            {not: {timer: 1}}                                         | 0, 0      | true
            {not: {or: [{timer: 1}, {timer: 0}]}}                     | 0, 0      | false
            {property: {name: radius, above: 0.1, below: 0.3}}        | 0, 0      | true
            {property: {name: radius, above: 0.25}}                   | 0, 0      | false
            """)
    void holdsWhereItShould(String condition, String position, boolean expected) {
        try (Run run = testing(condition, "circle: [9, 9, 1]", "{at: [" + position + "], radius: 0.2}")
                .steps(1)) {
            assertThat(run.states()).containsExactly(expected ? "after" : "before");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            point: [0, 0]                        | {}                                    | 0.29, 0  | true
            point: [0, 0]                        | {}                                    | 0.31, 0  | false
            point: [0, 0]                        | 0                                     | 0.01, 0  | true
            point: [0, 0]                        | 0                                     | 0.02, 0  | false
            circle: [0, 0, 2]                    | 0                                     | 0.5, 0   | true
            circle: [0, 0, 2]                    | {distance: 0.1, menge_distance: true} | 0.5, 0   | false
            circle: [0, 0, 2]                    | {distance: 0.1, menge_distance: true} | 1.95, 0  | true
            box: [4, 4, 6, 6]                    | 0.5                                   | 3.6, 5   | true
            box: [4, 4, 6, 6]                    | 0.5                                   | 3.6, 3.6 | false
            box: [4, 4, 6, 6]                    | {distance: 0.5, menge_distance: true} | 3.6, 5   | false
            box: [4, 4, 6, 6]                    | {distance: 0.5, menge_distance: true} | 3.7, 3.7 | true
            box: [4, 4, 6, 6], angle: 0          | {distance: 0.5, menge_distance: true} | 3.7, 4.3 | true
            box: [4, 4, 6, 6], angle: 0          | {distance: 0.5, menge_distance: true} | 3.7, 5   | false
            area: "POLYGON ((0 0, 4 0, 0 4))"    | 0.5                                   | 2.3, 2.3 | true
            area: "POLYGON ((0 0, 4 0, 0 4))"    | 0.5                                   | 2.4, 2.4 | false
            """)
    void measuresTheDistanceToAGoal(String goal, String arguments, String position, boolean expected) {
        try (Run run = testing("{goal_reached: " + arguments + "}", goal, "{at: [" + position + "]}")
                .steps(1)) {
            assertThat(run.states()).containsExactly(expected ? "after" : "before");
        }
    }

    @Test
    void chancePerSecondHoldsForThatShareInASecond() {
        try (Run run = testing("{chance: 0.3}", "point: [0, 0]", CROWD).steps(10)) {
            assertThat(run.behaviour.population("after")).isCloseTo(1200, within(100));
        }
        try (Run run =
                testing("{chance: {probability: 0.5}}", "point: [0, 0]", CROWD).steps(2)) {
            assertThat(run.behaviour.population("after")).isCloseTo(3000, within(100));
        }
    }

    @Test
    void timersAreDrawnForEachAgentOrOnceForAll() {
        try (Run run =
                testing("{timer: {uniform: [0, 2]}}", "point: [0, 0]", CROWD).steps(6)) {
            assertThat(run.behaviour.population("after")).isCloseTo(1000, within(100));
        }
        try (Run run = testing("{timer: {seconds: {uniform: [0, 2]}, per_agent: false}}", "point: [0, 0]", CROWD)) {
            assertThat(run.steps(21).log.stream()
                            .map(line -> line.split(" ", -1)[0])
                            .distinct())
                    .hasSize(1);
            assertThat(run.log).hasSize(4000);
        }
    }

    @Test
    void aFixedShapeIsClearOnlyForItsSoleOccupantOrOfOtherClasses() {
        String groups = "{at: [0, 0]}, {at: [5, 0], class: 2}";
        try (Run run = testing("{clear: {box: [-1, -1, 1, 1]}}", "point: [0, 0]", groups)
                .steps(1)) {
            assertThat(run.states()).containsExactly("after", "before");
        }
        try (Run run = testing("{clear: {box: [-1, -1, 9, 1], class: 2}}", "point: [0, 0]", groups)
                .steps(1)) {
            assertThat(run.states()).containsExactly("before", "after");
        }
    }

    @Test
    void aRelativeShapeAgreesWithComparingAllPairs() {
        String crowd = "{count: 700, area: 'POLYGON ((-20 -20, 20 -20, 20 20, -20 20))'}";
        try (Run run = testing("{clear: {box: [-0.5, -0.25, 2, 0.5], relative: true}}", "point: [0, 0]", crowd)
                .steps(1)) {
            Agents agents = run.agents;
            List<String> expected = IntStream.range(0, 700)
                    .mapToObj(id -> IntStream.range(0, 700)
                                    .anyMatch(other -> other != id
                                            && Math.abs(agents.x(other) - agents.x(id) - 0.75) <= 1.25
                                            && Math.abs(agents.y(other) - agents.y(id) - 0.125) <= 0.375)
                            ? "before"
                            : "after")
                    .toList();
            assertThat(expected).contains("before", "after");
            assertThat(run.states()).isEqualTo(expected);
        }
    }
}

package dev.throng.io.behaviour;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            behaviour: [a, a]                                                           | two states are named 'a'
            behaviour: {states: [a], start: b}                                          | no state named 'b'; there are a
            behaviour: [{name: a, transitions: {when: always, then: b}}]                | no state named 'b'
            behaviour: [{name: a, transitions: {when: always}}]                         | either 'then' or 'target'
            behaviour: {states: [a], transitions: {from: b, when: always, then: a}}     | no state named 'b'
            behaviour: [{name: a, transitions: {when: {inside: hall}, then: a}}]        | no place named 'hall'
            behaviour: [{name: a, transitions: {when: {and: []}, then: a}}]             | at least one condition
            behaviour: [{name: a, to: shop}]                                            | named 'shop'
            behaviour: [{name: a, goal: {shared: a}}]                                   | no goal of its own to share
            behaviour: [{name: a, actions: {set: {property: sped, value: 1}}}]          | no property named 'sped'; there are
            behaviour: [{name: a, actions: {set: {property: x, value: 1}}}]             | 'teleport' changes a position
            groups: [{at: [0, 0], state: a}]                                            | has no 'behaviour'
            goals: [{name: g, circle: [1, 2]}]                                          | a circle is [x, y, radius]
            goals: [{name: g, box: [2, 2, 1, 3]}]                                       | a box is [least x
            goals: [{set: s, points: [{x: 1, y: 1, capacity: 0.5}]}]                    | 'capacity' must be a whole number
            events: {when: {timer: 1}, do: {act: {action: leave, who: {property: {name: mood, above: 0}}}}} | no property named 'mood'
            goals: [{name: g}]                                                          | exactly one shape
            goals: [{name: g, point: [0, 0]}, {name: g, point: [1, 0]}]                 | belongs to another goal
            goals: [{name: g, point: [0, 0], path: [[0, 0]]}]                           | at least two points
            events: {when: {population: {test: rise_to}}, do: stop}                     | needs a 'threshold'
            events: {when: {timer: 1}, do: {switch_transition: t}}                      | no transition named 't'
            events: {when: {timer: 1}, do: {act: {action: leave, who: {timer: 1}}}}     | only in a state
            """)
    void namesTheLineAndTheCause(String yaml, String cause) {
        assertThatThrownBy(() -> new Run(yaml).close())
                .hasMessageContaining(".yaml:4")
                .hasMessageContaining(cause);
    }
}

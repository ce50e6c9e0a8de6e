package dev.throng.models.behaviour.internal;

import dev.throng.kernel.element.Arguments;
import dev.throng.models.behaviour.Action;
import java.util.List;

/** One state in one simulation. */
final class State {
    final int number;
    final String name;
    final boolean isFinal;
    final Binding binding;
    final Action.Handler[] actions;
    final Transition[] transitions;
    final int steeringCode;
    final Membership[] members;
    int population;

    /** The last chain of transitions that tested this state. */
    long testedInChain = -1;

    private long preparedInStep = -1;

    State(
            int number,
            StateSpec spec,
            List<TransitionSpec> ways,
            Binding binding,
            int steeringCode,
            Membership[] members) {
        Arguments arguments = spec.arguments();
        this.number = number;
        this.binding = binding;
        this.steeringCode = steeringCode;
        this.members = members;
        name = spec.name();
        isFinal = arguments.get(StateSpec.FINAL);
        actions = arguments.get(StateSpec.ACTIONS).stream()
                .map(action -> Faults.at(arguments, StateSpec.ACTIONS, () -> action.bind(binding)))
                .toArray(Action.Handler[]::new);
        transitions = ways.stream().map(way -> way.bind(binding)).toArray(Transition[]::new);
    }

    /** Readies the conditions, at most once in a step. */
    void prepare(long step) {
        if (preparedInStep != step) {
            preparedInStep = step;
            binding.prepare();
        }
    }

    /** Those of a block's rows for which some transition's condition holds. */
    long due(int first, long rows) {
        long staying = rows;
        for (int i = 0; i < transitions.length && staying != 0; i++) {
            if (transitions[i].enabled) {
                staying &= ~transitions[i].test.holds(first, staying);
            }
        }
        return rows & ~staying;
    }

    /** Where the first transition that holds for one agent leads, or {@link Machine#NO_STATE}. */
    int next(int row) {
        int first = row & -Long.SIZE;
        long bit = 1L << (row - first);
        for (Transition transition : transitions) {
            if (transition.enabled && (transition.test.holds(first, bit) & bit) != 0) {
                int next = transition.target.next(row);
                if (next != Machine.NO_STATE) {
                    return next;
                }
            }
        }
        return Machine.NO_STATE;
    }
}

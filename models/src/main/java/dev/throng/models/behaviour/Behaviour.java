package dev.throng.models.behaviour;

import dev.throng.Simulation;
import dev.throng.models.behaviour.internal.Machine;
import dev.throng.models.behaviour.internal.Signals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A host's view of a simulation's states and events. Use it on the thread that steps the simulation; other threads go
 * through {@link Simulation#submit}.
 */
public final class Behaviour {
    private final Simulation simulation;

    private Behaviour(Simulation simulation) {
        this.simulation = simulation;
    }

    public static Behaviour of(Simulation simulation) {
        return new Behaviour(simulation);
    }

    /** The names of the states, in the scenario's order. The column {@code state} holds places in this list. */
    public List<String> states() {
        Machine machine = simulation.world().findService(Machine.class);
        return machine == null ? List.of() : machine.names();
    }

    /**
     * An agent's state, or null if it has none.
     *
     * @throws IllegalArgumentException if the agent is not present
     */
    public @Nullable String stateOf(int id) {
        int row = rowOf(id);
        Machine machine = simulation.world().findService(Machine.class);
        return machine == null ? null : machine.stateOf(row);
    }

    /** Makes an agent leave its state and enter this one at once, even if they are the same. */
    public void setState(int id, String state) {
        Machine machine = Machine.having(simulation.world(), state);
        machine.change(rowOf(id), machine.number(state));
    }

    /** How many agents are in a state. */
    public int population(String state) {
        Machine machine = Machine.having(simulation.world(), state);
        return machine.population(machine.number(state));
    }

    /** The names that {@link #fire} takes. */
    public List<String> triggers() {
        return Signals.of(simulation.world()).names();
    }

    /**
     * Makes the events with this external trigger happen, once, in the next step.
     *
     * @throws IllegalArgumentException if the scenario has no such trigger
     */
    public void fire(String trigger) {
        Signals.of(simulation.world()).raise(trigger);
    }

    private int rowOf(int id) {
        int row = simulation.world().rowOf(id);
        if (row < 0) {
            throw new IllegalArgumentException("no agent with the id " + id + " is present");
        }
        return row;
    }
}

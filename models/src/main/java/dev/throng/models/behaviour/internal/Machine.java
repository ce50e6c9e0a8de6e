package dev.throng.models.behaviour.internal;

import dev.throng.kernel.Access;
import dev.throng.kernel.Stage;
import dev.throng.kernel.Trait;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.models.behaviour.Action;
import dev.throng.models.behaviour.VelocityComponent;
import dev.throng.models.internal.Steering;
import dev.throng.store.Column;
import dev.throng.store.IntColumn;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The state machine of one simulation. Conditions are tested in parallel, a state at a time within each block of 64
 * rows. The few agents for which one holds then change state on the stepping thread, in the order of their ids, so
 * that actions and goal selectors need no locks and contested goals always go to the same agents.
 */
public final class Machine {
    static final int NO_STATE = -1;

    /** Each agent's state, by its place in the behaviour's list. */
    final IntColumn state;

    private final World world;
    private final MachineSpec spec;
    private final RowBlocks blocks;
    private final List<String> names;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final IntColumn steering;
    private final GoalChoices goals;
    private final State[] states;
    private final RowList[] dueByWorker;
    private final int startState;
    private @Nullable IntColumn previous;
    private boolean used;
    private int inFinalStates;
    private long chains;

    Machine(World world, MachineSpec spec) {
        this.world = world;
        this.spec = spec;
        blocks = RowBlocks.of(world);
        names = spec.states().stream().map(StateSpec::name).toList();
        names.forEach(name -> numbers.put(name, numbers.size()));
        state = world.intColumn("state", NO_STATE);
        steering = Steering.of(world).code;
        goals = new GoalChoices(world, state, names.size());
        states = new State[names.size()];
        dueByWorker = new RowList[world.workers()];
        Arrays.setAll(dueByWorker, worker -> new RowList(world));
        Arguments arguments = spec.arguments();
        startState = Faults.at(
                arguments,
                MachineSpec.START,
                () -> arguments.find(MachineSpec.START).map(this::number).orElse(NO_STATE));
        // Modifiers come now, ahead of those for everybody; the rest waits until all columns and places exist.
        List<Membership[]> members =
                spec.states().stream().map(this::installModifiers).toList();
        world.onInstalled(() -> bind(members));
    }

    /** The machine, for somebody who is about to ask for this state. */
    public static Machine having(World world, String stateName) {
        Machine machine = world.findService(Machine.class);
        if (machine == null) {
            throw new IllegalArgumentException(
                    "there is no state named '" + stateName + "', since the scenario has no 'behaviour'");
        }
        return machine;
    }

    public List<String> names() {
        return names;
    }

    public int number(String name) {
        Integer number = numbers.get(name);
        if (number == null) {
            throw new IllegalArgumentException(Faults.unknown("state", name, names));
        }
        return number;
    }

    public int population(int number) {
        return states[number].population;
    }

    public @Nullable String stateOf(int row) {
        return state.get(row) == NO_STATE ? null : names.get(state.get(row));
    }

    /** Takes an agent out of its state, if it has one, and into another or the same. For serial code. */
    public void change(int row, int number) {
        change(row, number, state.get(row));
    }

    Trait.Initializer startIn(String name) {
        int number = number(name);
        used = true;
        return (row, member) -> state.set(row, number);
    }

    /** Says that an event may put agents into states. */
    void expectChanges() {
        used = true;
    }

    /** The state that each agent had before the step in which it entered its present one. Kept only on demand. */
    IntColumn previous() {
        if (previous == null) {
            previous = world.intColumn("previous_state", NO_STATE);
        }
        return previous;
    }

    List<String> transitionNames() {
        return spec.states().stream()
                .flatMap(each -> spec.transitionsFrom(each).stream())
                .flatMap(transition -> transition.arguments().find(TransitionSpec.NAME).stream())
                .distinct()
                .toList();
    }

    void switchTransitions(String name, boolean on) {
        for (State each : states) {
            for (Transition transition : each.transitions) {
                if (name.equals(transition.name)) {
                    transition.enabled = on;
                }
            }
        }
    }

    private Membership[] installModifiers(StateSpec each) {
        Arguments arguments = each.arguments();
        return Faults.at(
                arguments,
                ModifierLists.MODIFIERS,
                () -> Membership.install(
                        world,
                        arguments.get(ModifierLists.MODIFIERS),
                        state,
                        number(each.name()),
                        "state " + each.name()));
    }

    private void bind(List<Membership[]> members) {
        Map<VelocityComponent, Integer> codes = new HashMap<>();
        for (int number = 0; number < states.length; number++) {
            StateSpec each = spec.states().get(number);
            Binding binding = Binding.ofState(world, each.name());
            int code = Faults.at(
                    each.arguments(),
                    StateSpec.VELOCITY,
                    () -> codes.computeIfAbsent(each.velocity(), velocity -> velocity.steeringCode(world)));
            states[number] = new State(number, each, spec.transitionsFrom(each), binding, code, members.get(number));
        }
        goals.bind(spec.states(), states);
        // Once more to the back of the queue: conditions may wait for columns that the actions of events make.
        world.onInstalled(this::addSystems);
    }

    private void addSystems() {
        Column[] read =
                Stream.of(states).flatMap(each -> each.binding.read.stream()).toArray(Column[]::new);
        Access access = Access.none().reads(state, world.bodies().id()).reads(read);
        if (Stream.of(states).anyMatch(each -> each.binding.needsPreparing())) {
            world.addSerialSystem(Stage.DECIDE, "prepare conditions", this::prepare);
        }
        world.addSystem(Stage.DECIDE, "test conditions", access, this::test);
        world.addSerialSystem(Stage.DECIDE, "change states", this::takeTransitions);
        world.onEnter(this::admit);
        world.onLeave(this::dismiss);
        world.countSettled(() -> inFinalStates);
        world.onStart(() -> {
            if (!used && startState == NO_STATE && world.count() > 0) {
                world.warn("nobody follows the behaviour: give a group a 'state', or the behaviour a 'start'");
            }
        });
    }

    private void prepare() {
        for (State each : states) {
            if (each.population > 0) {
                each.prepare(world.step());
            }
        }
    }

    private void test(int from, int to, int worker) {
        for (int first = from; first < to; first += Long.SIZE) {
            long left = RowBlocks.rows(first, to);
            while (left != 0) {
                int number = state.get(first + Long.numberOfTrailingZeros(left));
                long rows = blocks.equal(state, number, first, left);
                if (number != NO_STATE) {
                    dueByWorker[worker].add(first, states[number].due(first, rows));
                }
                left &= ~rows;
            }
        }
    }

    private void takeTransitions() {
        RowList due = dueByWorker[0];
        for (int worker = 1; worker < dueByWorker.length; worker++) {
            due.takeAllFrom(dueByWorker[worker]);
        }
        goals.serveThoseWaiting();
        due.sortById();
        for (int i = 0; i < due.size(); i++) {
            followChain(due.row(i));
        }
        due.clear();
    }

    /** Each state is tested once at most, which ends cycles. */
    private void followChain(int row) {
        long chain = chains++;
        int origin = state.get(row);
        State current = states[origin];
        while (current.testedInChain != chain) {
            current.testedInChain = chain;
            current.prepare(world.step());
            int next = current.next(row);
            if (next == NO_STATE) {
                return;
            }
            change(row, next, origin);
            current = states[next];
        }
    }

    private void change(int row, int number, int origin) {
        if (state.get(row) != NO_STATE) {
            leave(row, states[state.get(row)]);
        }
        if (previous != null) {
            previous.set(row, origin);
        }
        enter(row, states[number]);
    }

    private void admit(int row) {
        int number = state.get(row) == NO_STATE ? startState : state.get(row);
        if (number != NO_STATE) {
            enter(row, states[number]);
        }
    }

    private void dismiss(int row) {
        if (state.get(row) != NO_STATE) {
            leave(row, states[state.get(row)]);
            goals.releaseAll(row);
        }
    }

    private void enter(int row, State entered) {
        state.set(row, entered.number);
        entered.population++;
        inFinalStates += entered.isFinal ? 1 : 0;
        world.log("state", entered.name, world.bodies().id().get(row));
        for (Action.Handler action : entered.actions) {
            action.enter(row);
        }
        steering.set(row, entered.steeringCode);
        goals.choose(row);
        for (Transition transition : entered.transitions) {
            transition.test.enter(row);
        }
        Membership.join(entered.members, row);
    }

    private void leave(int row, State left) {
        Membership.part(left.members, row);
        for (int i = left.actions.length - 1; i >= 0; i--) {
            left.actions[i].leave(row);
        }
        left.population--;
        inFinalStates -= left.isFinal ? 1 : 0;
    }
}

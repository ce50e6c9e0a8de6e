package dev.throng.io.behaviour;

import dev.throng.Agents;
import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.io.ScenarioReader;
import dev.throng.kernel.World;
import dev.throng.kernel.internal.Engine;
import dev.throng.models.behaviour.Behaviour;
import dev.throng.models.internal.Goals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A scenario written in a test, with no avoidance and ten steps a second, run in the checked mode. */
final class Run implements AutoCloseable {
    final Simulation simulation;
    final Agents agents;
    final Behaviour behaviour;

    /** Entries such as "12 state walk 0": the step, the kind, the subject and the agent. */
    final List<String> log = new ArrayList<>();

    Run(String yaml) {
        simulation = Simulation.builder(scenario(yaml)).threads(1).checked(true).build();
        agents = simulation.agents();
        behaviour = Behaviour.of(simulation);
        Engine.of(simulation.world())
                .outcome()
                .onEvent((time, kind, subject, agent) ->
                        log.add(simulation.steps() + " " + kind + " " + subject + " " + agent));
    }

    /** The text starts on the file's fourth line. */
    static Scenario scenario(String yaml) {
        try {
            Path file = Files.createTempFile("behaviour", ".yaml");
            try {
                Files.writeString(file, "throng: 1\nmodel: none\ntime_step: 0.1\n" + yaml);
                return ScenarioReader.create().read(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Run steps(int count) {
        for (int i = 0; i < count; i++) {
            simulation.step();
        }
        return this;
    }

    Run toEnd() {
        while (!simulation.finished()) {
            if (simulation.steps() > 5000) {
                throw new AssertionError("the run does not finish");
            }
            simulation.step();
        }
        return this;
    }

    /** Everybody's state, in the order of their ids; "-" for none. */
    List<String> states() {
        return IntStream.range(0, agents.created())
                .filter(agents::contains)
                .mapToObj(id -> Objects.requireNonNullElse(behaviour.stateOf(id), "-"))
                .toList();
    }

    float value(String column, int id) {
        World world = simulation.world();
        return world.floatColumn(column, 0).get(world.rowOf(id));
    }

    /** The name of each agent's goal; "-" for none. */
    List<String> goals() {
        World world = simulation.world();
        Goals goals = Goals.of(world);
        return IntStream.range(0, agents.created())
                .filter(agents::contains)
                .map(id -> goals.goal.get(world.rowOf(id)))
                .mapToObj(goal -> goal < 0 ? "-" : goals.target(goal).name)
                .toList();
    }

    @Override
    public void close() {
        simulation.close();
    }
}

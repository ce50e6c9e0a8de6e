package dev.throng.io.internal.menge;

import dev.throng.Simulation;
import dev.throng.io.Problem;
import dev.throng.io.ScenarioReader;
import dev.throng.store.FloatColumn;
import dev.throng.store.IntColumn;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes a small project, each of whose parts a test may replace. The scene and behaviour lie in a folder below. */
final class Projects {
    final List<Problem> warnings = new ArrayList<>();
    ScenarioReader reader = ScenarioReader.create();
    String attributes = "model='orca'";
    String query = "<SpatialQuery type='kd-tree'/>";
    String profiles = "<AgentProfile name='p'><Common pref_speed='1' max_accel='100'/></AgentProfile>";
    String selector = "<ProfileSelector type='const' name='p'/>";
    String generators = "<Generator type='explicit'><Agent p_x='0' p_y='0'/></Generator>";
    String scene = "";
    String behaviour = "<State name='a' final='0'/>";

    private final Path folder;

    Projects(Path folder) {
        this.folder = folder;
    }

    Path file(String name, String text) {
        try {
            Files.createDirectories(folder.resolve("parts"));
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In the scene, the profiles are on line 3, the group on line 4 and the rest from line 5. */
    Path write() {
        file("parts/scene.xml", """
                <Experiment><Common time_step='0.1'/>
                %s
                %s
                <AgentGroup>%s<StateSelector type='const' name='a'/>%s</AgentGroup>
                %s
                </Experiment>""".formatted(query, profiles, selector, generators, scene));
        file("parts/behaviour.txt", "<BFSM>\n" + behaviour + "</BFSM>");
        return file(
                "project.xml", "<Project scene='parts/scene.xml' behavior='parts\\behaviour.txt' " + attributes + "/>");
    }

    Simulation start() {
        return Simulation.builder(reader.onWarning(warnings::add).read(write()))
                .vectorized(false)
                .threads(1)
                .build();
    }

    Simulation runFor(double seconds) {
        Simulation simulation = start();
        while (!simulation.finished() && simulation.time() < seconds - 1e-6) {
            simulation.step();
        }
        return simulation;
    }

    static double value(Simulation simulation, String column, int id) {
        int row = simulation.world().rowOf(id);
        return switch (Objects.requireNonNull(simulation.world().findColumn(column), column)) {
            case FloatColumn floats -> floats.get(row);
            case IntColumn ints -> ints.get(row);
            default -> throw new IllegalArgumentException(column);
        };
    }
}

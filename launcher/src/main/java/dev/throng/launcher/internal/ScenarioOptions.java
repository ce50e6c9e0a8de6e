package dev.throng.launcher.internal;

import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.io.InputException;
import dev.throng.io.Problem;
import dev.throng.io.ScenarioReader;
import dev.throng.kernel.element.ScenarioException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that reads one scenario; use it as a picocli mixin. */
public final class ScenarioOptions {
    @Parameters(
            index = "0",
            paramLabel = "SCENARIO",
            description = "A scenario in YAML or JSON, or a file of another known format.")
    private Path file;

    @Option(names = "--model", paramLabel = "NAME", description = "The pedestrian model, in place of the scenario's.")
    private @Nullable String model;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Changes a parameter or any other value, such as groups.0.count=500. May be repeated.")
    private List<String> settings = new ArrayList<>();

    public Path file() {
        return file;
    }

    /** A reader with the user's changes, to which more may be added. */
    public ScenarioReader reader() {
        ScenarioReader reader = model == null
                ? ScenarioReader.create()
                : ScenarioReader.create().model(model);
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 0) {
                throw new InputException(List.of(new Problem(
                        Problem.Severity.ERROR,
                        "--set " + setting,
                        0,
                        "write PATH=VALUE, such as groups.0.count=500")));
            }
            reader = reader.set(setting.substring(0, equals), setting.substring(equals + 1));
        }
        return reader;
    }

    public Scenario read(Consumer<Problem> warnings) {
        return reader().onWarning(warnings).read(file);
    }

    /** Builds the simulation, and blames the scenario's file for a fault that does not know its place. */
    public Simulation build(Simulation.Builder builder) {
        try {
            return builder.build();
        } catch (ScenarioException e) {
            throw e.location() == null ? new InputException(file, 0, e.reason()) : e;
        }
    }
}

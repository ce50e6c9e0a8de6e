package dev.throng.launcher.internal;

import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.io.internal.run.RunObserver;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Adds to {@code throng run}, for example a file in the results folder. The service loader makes one instance for each
 * run. Fields with picocli's {@code @Option} become flags of the command.
 */
public interface RunExtension {
    /** May add features, such as measures, before the simulation is built. */
    default Scenario prepare(Scenario scenario, Run run) {
        return scenario;
    }

    /** Called before the first step. Returns null if there is nothing to do in this run. */
    @Nullable
    RunObserver start(Simulation simulation, Run run) throws IOException;
}

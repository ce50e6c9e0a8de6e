package dev.throng.launcher.internal;

import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.io.internal.text.Problems;
import java.nio.file.Path;

/** Adds findings to {@code throng check}. The service loader finds implementations. */
public interface ScenarioCheck {
    /** The simulation is at time 0 and must stay there. */
    void check(Path file, Scenario scenario, Simulation simulation, Problems problems);
}

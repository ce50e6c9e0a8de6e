package dev.throng.launcher.internal;

import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.io.internal.text.Problems;
import dev.throng.models.navigation.Navigation;
import java.nio.file.Path;

/** Warns of exits out of reach, gaps too narrow to pass and people who are cut off. */
public final class NavigationCheck implements ScenarioCheck {
    @Override
    public void check(Path file, Scenario scenario, Simulation simulation, Problems problems) {
        Navigation.of(simulation).findings().forEach(finding -> problems.warning(file, 0, finding));
    }
}

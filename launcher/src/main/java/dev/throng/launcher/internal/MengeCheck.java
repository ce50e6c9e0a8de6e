package dev.throng.launcher.internal;

import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.io.internal.menge.MengeFormat;
import dev.throng.io.internal.menge.MengeProject;
import dev.throng.io.internal.text.Problems;
import java.nio.file.Path;

/** Lists what a Menge project says in vain. A run keeps quiet about it, since nearly every project has some. */
public final class MengeCheck implements ScenarioCheck {
    @Override
    public void check(Path file, Scenario scenario, Simulation simulation, Problems problems) {
        if (new MengeFormat().reads(file)) {
            MengeProject.warnOfIgnored(file, problems);
        }
    }
}

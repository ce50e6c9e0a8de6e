package dev.throng.launcher.internal;

import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.io.Problem;
import dev.throng.io.internal.run.RunLoop;
import dev.throng.io.internal.text.Problems;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "check",
        description = "Reports a scenario's faults and warnings without running it.",
        footer = {"", "Exit status: 0 if the scenario can run, even with warnings; 2 if it cannot."})
public final class CheckCommand extends Subcommand {
    @Mixin
    private ScenarioOptions options;

    private int agents;

    @Override
    public Integer call() {
        Problems problems = new Problems();
        problems.attempt(() -> inspect(options.read(problems::add), problems));
        List<Problem> found = problems.all();
        found.forEach(err()::println);
        long errors = found.stream().filter(Problem::isError).count();
        String warnings = Text.count(found.size() - errors, "warning");
        out().println(options.file() + ": "
                + (errors > 0
                        ? Text.count(errors, "error") + ", " + warnings
                        : "ready to run, with " + Text.count(agents, "agent") + " at the start; " + warnings));
        return errors > 0 ? BAD_INPUT : OK;
    }

    private void inspect(Scenario scenario, Problems problems) {
        Path file = options.file();
        try (Simulation simulation = options.build(Simulation.builder(scenario))) {
            agents = simulation.agents().count();
            for (ScenarioCheck check : ServiceLoader.load(ScenarioCheck.class)) {
                problems.attempt(() -> check.check(file, scenario, simulation, problems));
            }
            simulation.warnings().forEach(warning -> problems.warning(file, 0, warning));
            if (new RunLoop(simulation, RunLoop.NO_LIMIT).neverEnds()) {
                problems.warning(file, 0, RunCommand.NEVER_ENDS);
            } else if (simulation.agents().created() == 0 && simulation.finished()) {
                problems.warning(file, 0, "there is nobody in this scenario");
            }
        }
    }
}

package dev.throng.bench;

import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one case of a benchmark in a JVM of its own, which gets the flags of this one. */
final class Jmh {
    private Jmh() {}

    static double nanosPerAgentStep(Class<?> benchmark, Map<String, ?> parameters) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark.getName())
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                // JMH itself uses Unsafe, and the warning would break up the tables.
                .jvmArgsAppend("--sun-misc-unsafe-memory-access=allow");
        parameters.forEach((name, value) -> options.param(name, String.valueOf(value)));
        RunResult result = new Runner(options.build()).runSingle();
        return Objects.requireNonNull(result.getSecondaryResults().get("agentStep"))
                .getScore();
    }
}

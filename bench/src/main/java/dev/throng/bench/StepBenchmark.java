package dev.throng.bench;

import dev.throng.Scenario;
import dev.throng.Simulation;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole steps. A crowd changes as it walks, so every invocation starts afresh and times the same steps. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgsPrepend = Main.VECTOR_FLAG)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up methods
public class StepBenchmark {
    @Param("mixing")
    public String scene;

    @Param("100000")
    public int agents;

    @Param("1")
    public int threads;

    @Param("vector")
    public String path;

    @Param(Scenes.OWN)
    public String index;

    @Param(Scenes.OWN)
    public String model;

    @Param("10")
    public int skip;

    @Param("40")
    public int steps;

    private Scenario scenario;
    private Simulation simulation;

    /** Makes JMH also report the time per agent-step. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Work {
        public long agentStep;
    }

    @Setup(Level.Trial)
    public void load() {
        scenario = Scenes.withIndex(Scenes.load(scene, agents, model), index);
    }

    @Setup(Level.Invocation)
    public void start() {
        simulation = Scenes.settled(scenario, threads, path, skip);
    }

    @TearDown(Level.Invocation)
    public void close() {
        simulation.close();
    }

    @Benchmark
    public void run(Work work) {
        for (int step = 0; step < steps; step++) {
            work.agentStep += simulation.agents().count();
            simulation.step();
        }
    }
}

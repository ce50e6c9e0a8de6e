package dev.throng.bench;

import dev.throng.Simulation;
import dev.throng.kernel.internal.Engine;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** One system of a scene with all others switched off, vector against scalar. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsPrepend = Main.VECTOR_FLAG)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up methods
public class KernelBenchmark {
    @Param("mixing")
    public String scene;

    @Param("20000")
    public int agents;

    @Param(Scenes.OWN)
    public String model;

    /** Any name that {@code ./throng bench stages} prints for the scene. */
    @Param({"index agents", "avoid", "move"})
    public String system;

    @Param({"vector", "scalar"})
    public String path;

    private Simulation simulation;

    @Setup
    public void start() {
        simulation = Scenes.settled(Scenes.load(scene, agents, model), 1, path, 20);
        Engine.of(simulation.world()).nanosBySystem().keySet().forEach(name -> simulation.setSystemOn(name, false));
        // The last move has left the index behind.
        simulation.setSystemOn("index agents", true);
        simulation.step();
        simulation.setSystemOn("index agents", false);
        simulation.setSystemOn(system, true);
    }

    @TearDown
    public void close() {
        simulation.close();
    }

    @Benchmark
    public void run(StepBenchmark.Work work) {
        work.agentStep += simulation.agents().count();
        simulation.step();
    }
}

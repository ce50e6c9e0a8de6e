package dev.throng.bench;

import com.sun.management.ThreadMXBean;
import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.kernel.internal.Engine;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Where a step's time and memory go, measured in this JVM once it is warm.
 *
 * @param nanosBySystem per agent-step, summed over threads
 * @param bytesPerAgent on and off the heap, everything that the simulation holds
 */
record Stages(Map<String, Double> nanosBySystem, double bytesAllocatedPerStep, double bytesPerAgent) {
    private static final long WARM_UP_NS = 6_000_000_000L;

    static Stages measure(Scenario scenario, Workload workload) {
        long startNs = System.nanoTime();
        do {
            measureOnce(scenario, workload);
        } while (System.nanoTime() - startNs < WARM_UP_NS);
        return measureOnce(scenario, workload);
    }

    private static Stages measureOnce(Scenario scenario, Workload workload) {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long heapBefore = liveHeap();
        try (Simulation simulation = Scenes.settled(scenario, workload.threads, "vector", workload.skip)) {
            Engine engine = Engine.of(simulation.world());
            engine.setTimed(true);
            double agentSteps = 0;
            long allocatedBefore = threads.getTotalThreadAllocatedBytes();
            for (int step = 0; step < workload.steps; step++) {
                agentSteps += simulation.agents().count();
                simulation.step();
            }
            double allocated = threads.getTotalThreadAllocatedBytes() - allocatedBefore;
            double held = liveHeap() - heapBefore + engine.store().offHeapBytes();
            Map<String, Double> nanos = new LinkedHashMap<>();
            for (Map.Entry<String, Long> system : engine.nanosBySystem().entrySet()) {
                nanos.put(system.getKey(), system.getValue() / agentSteps);
            }
            return new Stages(
                    nanos,
                    allocated / workload.steps,
                    held / simulation.agents().count());
        }
    }

    private static long liveHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}

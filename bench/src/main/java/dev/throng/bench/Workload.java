package dev.throng.bench;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what is timed. */
final class Workload {
    @Parameters(paramLabel = "SCENE", description = "mixing, dense, march, islands, or a scenario file.")
    List<String> scenes = List.of();

    @Option(names = "--agents", description = "People in a standard crowd (${DEFAULT-VALUE}).")
    int agents = 100_000;

    @Option(names = "--threads", description = "Threads (${DEFAULT-VALUE}).")
    int threads = 1;

    @Option(names = "--model", description = "Another pedestrian model than the scene's.")
    String model = Scenes.OWN;

    @Option(names = "--skip", description = "Steps before the timed ones (${DEFAULT-VALUE}).")
    int skip = 10;

    @Option(names = "--steps", description = "Timed steps (${DEFAULT-VALUE}).")
    int steps = 40;

    List<String> scenesOrAll() {
        return scenes.isEmpty()
                ? Arrays.stream(StandardCrowd.values())
                        .map(StandardCrowd::label)
                        .toList()
                : scenes;
    }

    String firstScene() {
        return scenesOrAll().getFirst();
    }

    /** The parameters of {@link StepBenchmark}, with some of them changed. */
    Map<String, Object> parameters(String scene, Map<String, ?> changes) {
        Map<String, Object> all = new HashMap<>(Map.of(
                "scene", scene, "agents", agents, "threads", threads, "model", model, "skip", skip, "steps", steps));
        all.putAll(changes);
        return all;
    }
}

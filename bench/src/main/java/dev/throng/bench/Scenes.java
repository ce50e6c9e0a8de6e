package dev.throng.bench;

import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.io.ScenarioReader;
import dev.throng.kernel.Feature;
import dev.throng.kernel.Model;
import dev.throng.kernel.element.ElementCatalog;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** Turns the parameters of a benchmark into a simulation. */
final class Scenes {
    /** For a model or an index: whatever the scene says. */
    static final String OWN = "own";

    private Scenes() {}

    static Optional<StandardCrowd> standard(String scene) {
        return Arrays.stream(StandardCrowd.values())
                .filter(crowd -> crowd.label().equals(scene))
                .findFirst();
    }

    /** A standard crowd of so many agents, or else any scenario file. */
    static Scenario load(String scene, int agents, String model) {
        Optional<StandardCrowd> crowd = standard(scene);
        if (crowd.isEmpty()) {
            ScenarioReader reader = ScenarioReader.create();
            return (model.equals(OWN) ? reader : reader.model(model)).read(Path.of(scene));
        }
        Scenario scenario = crowd.get().scenario(agents);
        return model.equals(OWN)
                ? scenario
                : scenario.withModel(ElementCatalog.load().create(Model.class, model, Map.of()));
    }

    static Scenario withIndex(Scenario scenario, String index) {
        return index.equals(OWN)
                ? scenario
                : scenario.with(
                        ElementCatalog.load().create(Feature.class, "neighbour_search", Map.of("index", index)));
    }

    /** Builds it and takes the first steps, in which a crowd that starts at rest is not yet typical. */
    static Simulation settled(Scenario scenario, int threads, String path, int steps) {
        Simulation simulation = Simulation.builder(scenario)
                .threads(threads)
                .vectorized(!path.equals("scalar"))
                .build();
        for (int step = 0; step < steps; step++) {
            simulation.step();
        }
        return simulation;
    }
}

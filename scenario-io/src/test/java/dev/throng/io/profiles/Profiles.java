package dev.throng.io.profiles;

import dev.throng.Simulation;
import dev.throng.io.ScenarioReader;
import java.nio.file.Path;

/** Runs the ready scenarios. */
final class Profiles {
    static final Path FOLDER = Path.of(System.getProperty("throng.root"), "profiles");

    private Profiles() {}

    /** Settings are a path, its value, a path and so on. */
    static Simulation start(String file, int seed, String... settings) {
        ScenarioReader reader = ScenarioReader.create();
        for (int i = 0; i < settings.length; i += 2) {
            reader = reader.set(settings[i], settings[i + 1]);
        }
        return Simulation.builder(reader.read(FOLDER.resolve(file)).withSeed(seed))
                .threads(1)
                .build();
    }

    /** Stops early if everybody has finished. */
    static void runUntil(Simulation simulation, double seconds) {
        while (!simulation.finished() && simulation.time() < seconds) {
            simulation.step();
        }
    }
}

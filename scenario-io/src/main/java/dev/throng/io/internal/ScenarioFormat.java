package dev.throng.io.internal;

import dev.throng.Scenario;
import java.nio.file.Path;

/** A kind of file that holds a scenario. The service loader finds implementations. */
public interface ScenarioFormat {
    /** Whether the file is of this format, judged by its name and, where formats share an extension, its content. */
    boolean reads(Path file);

    /** Faults may be thrown or added to the request's problems; either way the user gets no scenario. */
    Scenario read(Path file, ReadRequest request);
}

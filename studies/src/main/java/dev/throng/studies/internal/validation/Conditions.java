package dev.throng.studies.internal.validation;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What all tests of a run share.
 *
 * @param profiles the folder that holds {@code validation/} and the stadium
 * @param model in place of each scenario's own
 * @param settings as for {@code --set}; they apply after each test's own
 */
public record Conditions(
        Path profiles, double timeStep, @Nullable String model, Map<String, String> settings) {}

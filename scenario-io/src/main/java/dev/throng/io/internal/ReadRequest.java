package dev.throng.io.internal;

import dev.throng.io.internal.text.Problems;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user wants beside the file. A format that cannot honour a setting reports an error.
 *
 * @param model replaces the file's pedestrian model
 * @param problems where to report faults and warnings
 */
public record ReadRequest(@Nullable String model, List<Setting> settings, Problems problems) {}

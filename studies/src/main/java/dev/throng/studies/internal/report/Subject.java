package dev.throng.studies.internal.report;

import dev.throng.io.internal.run.RunSummary;
import dev.throng.kernel.World;
import dev.throng.studies.internal.results.Crowd;
import java.util.List;

/**
 * What a report is about.
 *
 * @param crowds the simulated crowd, the observed one, or both in that order
 */
public record Subject(RunSummary summary, Provenance inputs, World site, List<Crowd> crowds) {
    Crowd main() {
        return crowds.getFirst();
    }

    boolean compares() {
        return crowds.size() > 1;
    }

    /** A name that also says whose it is, where there are two crowds. */
    String named(String name, Crowd crowd) {
        return !compares() ? name : name.isEmpty() ? crowd.label() : name + ", " + crowd.label();
    }
}

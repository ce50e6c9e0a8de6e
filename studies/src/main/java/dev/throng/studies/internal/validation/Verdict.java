package dev.throng.studies.internal.validation;

import dev.throng.studies.internal.page.Html;
import java.util.List;

/**
 * What one test found.
 *
 * @param commands one for each scenario that was run, without its seed
 * @param fault why the test could not be run; empty if it could
 */
public record Verdict(Case test, List<Criterion> criteria, List<Html> figures, List<String> commands, String fault) {
    public boolean passed() {
        return fault.isEmpty() && !criteria.isEmpty() && criteria.stream().allMatch(Criterion::passed);
    }
}

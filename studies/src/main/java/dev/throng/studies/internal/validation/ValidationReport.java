package dev.throng.studies.internal.validation;

import dev.throng.studies.internal.page.DataTable;
import dev.throng.studies.internal.page.Format;
import dev.throng.studies.internal.page.Html;
import dev.throng.studies.internal.page.Page;
import dev.throng.studies.internal.page.Tone;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The verdicts as one page: the answer, a table of all tests, and then each with its method and plots. */
public final class ValidationReport {
    private static final List<Map.Entry<String, String>> FAMILIES = List.of(
            Map.entry("rimea", "RiMEA"),
            Map.entry("imo", "IMO"),
            Map.entry("laboratory", "Laboratory calibration"),
            Map.entry("design", "Design calibration"));

    private ValidationReport() {}

    /** Such as "28 of 30 tests pass". */
    public static String headline(List<Verdict> verdicts) {
        return verdicts.stream().filter(Verdict::passed).count() + " of " + verdicts.size()
                + (verdicts.size() == 1 ? " test passes" : " tests pass");
    }

    public static Page of(List<Verdict> verdicts, Conditions conditions, String version) {
        Page page = new Page("Verification and validation", "Throng " + version);
        addAnswer(page, verdicts, conditions);
        page.section("Overview").add(overview(verdicts));
        for (var family : FAMILIES) {
            List<Verdict> members = verdicts.stream()
                    .filter(verdict -> verdict.test().answersTo(family.getKey()))
                    .toList();
            if (!members.isEmpty()) {
                page.section(family.getValue());
                members.forEach(verdict -> addTest(page, verdict));
            }
        }
        return page.section("Conditions")
                .add(new DataTable()
                        .row("Version", version)
                        .row("Time step", Format.plain(conditions.timeStep(), 6) + " s")
                        .row("Model", Objects.requireNonNullElse(conditions.model(), "that of the calibration"))
                        .row("Changed values", conditions.settings().isEmpty() ? "none" : changes(conditions))
                        .row("Seeds", "from 1 upwards, unless a run sets its own")
                        .html());
    }

    private static void addAnswer(Page page, List<Verdict> verdicts, Conditions conditions) {
        String failed = verdicts.stream()
                .filter(verdict -> !verdict.passed())
                .map(verdict -> verdict.test().name())
                .collect(Collectors.joining(", "));
        String detail = (failed.isEmpty() ? "" : "Failed: " + failed + ". ")
                + (verdicts.size() < Suite.ALL.size() ? "The whole suite has " + Suite.ALL.size() + " tests. " : "")
                + "The time step is " + Format.plain(conditions.timeStep(), 6) + " s."
                + (conditions.model() == null ? "" : " The model is " + conditions.model() + ".")
                + (conditions.settings().isEmpty() ? "" : " Changed: " + changes(conditions) + ".");
        page.verdict(failed.isEmpty() ? Tone.GOOD : Tone.BAD, headline(verdicts), detail)
                .paragraph("""
                        This is no certification. The tests follow RiMEA 4.1.1 and IMO's MSC.1/Circ.1533 as others describe \
                        them; we have not seen the original texts. Each bound is marked as the guideline's or as ours, and \
                        each test names the dimensions that we assumed. The calibrations were fitted to the experiments and \
                        design values shown here, so those tests show that the fit holds, and not that it predicts other \
                        crowds.""");
    }

    private static String changes(Conditions conditions) {
        return conditions.settings().entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
    }

    private static Html overview(List<Verdict> verdicts) {
        DataTable table = new DataTable("Test", "Subject", "Verdict", "Criteria met");
        for (Verdict verdict : verdicts) {
            table.row(
                    Html.link(Page.anchor(heading(verdict)), verdict.test().name()),
                    verdict.test().title(),
                    badge(verdict.passed()),
                    verdict.criteria().stream().filter(Criterion::passed).count() + " of "
                            + verdict.criteria().size());
        }
        return table.html();
    }

    private static void addTest(Page page, Verdict verdict) {
        page.subsection(heading(verdict)).paragraph(verdict.test().method());
        if (!verdict.fault().isEmpty()) {
            page.verdict(Tone.BAD, "Could not be run", verdict.fault());
        }
        DataTable table = new DataTable("Quantity", "Result", "Passes if", "Bound is", "Verdict");
        for (Criterion criterion : verdict.criteria()) {
            table.row(
                    criterion.quantity(),
                    criterion.shown(),
                    criterion.bound().words(),
                    criterion.bound().ours() ? "ours" : "the guideline's",
                    badge(criterion.passed()));
        }
        page.add(table.html());
        if (verdict.criteria().stream().anyMatch(criterion -> !Double.isFinite(criterion.measured()))) {
            page.note("There is no result where a run ended with people left behind, or had nobody to measure.");
        }
        page.grid(verdict.figures())
                .folded("Repeat these runs", Html.of("<pre>{}</pre>", String.join("\n", verdict.commands())));
    }

    private static String heading(Verdict verdict) {
        return verdict.test().name() + ": " + verdict.test().title();
    }

    private static Html badge(boolean passed) {
        return passed ? Html.badge(Tone.GOOD, "pass") : Html.badge(Tone.BAD, "fail");
    }
}

package dev.throng.launcher.internal;

import dev.throng.io.internal.run.RunSummary;
import java.io.PrintWriter;
import java.util.Locale;

/** The few lines with which a run ends. */
final class SummaryText {
    private SummaryText() {}

    static void print(RunSummary summary, double wallSeconds, PrintWriter out) {
        String ending = switch (summary.ending()) {
            case FINISHED -> "Finished after";
            case STOPPED -> "Ended, with people unfinished, after";
            case LIMIT -> "Reached the limit after";
            case STALLED -> "Stalled, and stopped after";
            case INTERRUPTED -> "Interrupted after";
        };
        out.println(ending + " " + Text.duration(summary.simulatedSeconds()) + " of simulated time ("
                + Text.count(summary.steps(), "step") + "), in " + Text.duration(wallSeconds) + ".");
        row(
                out,
                "agents",
                Text.number(summary.agents()) + ", of whom " + Text.number(summary.finished()) + " finished");
        summary.figures().forEach((name, figure) -> {
            if (Double.isFinite(figure)) {
                row(out, name.replaceAll("(?<=[a-z\\d])(?=[A-Z])", " ").toLowerCase(Locale.ROOT), Text.number(figure));
            }
        });
        row(
                out,
                "speed",
                Text.number(summary.nsPerAgentStep()) + " ns per agent-step on "
                        + Text.count(summary.threads(), "thread")
                        + (summary.lanes() > 1 ? " with " + summary.lanes() + " lanes" : " without vectors"));
        row(out, "state hash", summary.stateHash());
    }

    static void row(PrintWriter out, String name, String value) {
        out.printf("  %-20s %s%n", name, value);
    }
}

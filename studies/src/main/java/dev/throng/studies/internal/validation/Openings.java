package dev.throng.studies.internal.validation;

import java.util.List;

/** Counts people through the opening of an experiment's scenario. */
final class Openings {
    static final String LINE = "opening";

    private Openings() {}

    /** Adds a counting line right across the plan, at this x. */
    static Setup countedAtX(Setup setup, double x) {
        return counted(setup, "[" + x + ", -20]", "[" + x + ", 20]");
    }

    static Setup countedAtY(Setup setup, double y) {
        return counted(setup, "[-20, " + y + "]", "[20, " + y + "]");
    }

    /** The flow of the middle 60% of the people, over five seeds for each setup. */
    static List<Sample> flows(Lab lab, List<Setup> setups) {
        return lab.sample(setups, trial -> trial.run().steadyFlow(LINE));
    }

    private static Setup counted(Setup setup, String start, String end) {
        return setup.with("measures.lines", "[{name: " + LINE + ", start: " + start + ", end: " + end + "}]");
    }
}

package dev.throng.studies.internal.validation;

import java.util.function.Consumer;

/**
 * One test of the suite.
 *
 * @param quick whether it takes about a second or less
 * @param method what is simulated and measured, and which dimensions are our own
 */
public record Case(String name, String title, boolean quick, String method, Consumer<Lab> procedure) {
    static Case quick(String name, String title, Consumer<Lab> procedure, String method) {
        return new Case(name, title, true, method, procedure);
    }

    static Case slow(String name, String title, Consumer<Lab> procedure, String method) {
        return new Case(name, title, false, method, procedure);
    }

    /** Whether a name is this test's or its family's: {@code rimea} and {@code rimea-12} both mean 12a. */
    boolean answersTo(String wanted) {
        return name.equals(wanted)
                || name.startsWith(wanted + "-")
                || (name.matches(".*\\d[a-z]")
                        && name.substring(0, name.length() - 1).equals(wanted));
    }
}

package dev.throng.io.internal.text;

import dev.throng.io.InputException;
import dev.throng.io.Problem;
import dev.throng.io.Problem.Severity;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what is wrong with some input, so that the user learns of all of it at once. Repeats count once. */
public final class Problems {
    private static final int MAX_ERRORS = 50;
    private static final int MAX_WARNINGS = 1000;
    private static final int MAX_QUOTED_LENGTH = 60;

    private final Set<Problem> found = new LinkedHashSet<>();
    private int errors;

    public void error(Path file, int line, String message) {
        add(new Problem(Severity.ERROR, file.toString(), line, message));
    }

    public void warning(Path file, int line, String message) {
        add(new Problem(Severity.WARNING, file.toString(), line, message));
    }

    /** Throws once there are so many errors that reading on would help nobody. */
    public void add(Problem problem) {
        if (!problem.isError()) {
            if (found.size() - errors < MAX_WARNINGS) {
                found.add(problem);
            }
            return;
        }
        if (errors < MAX_ERRORS && found.add(problem) && ++errors == MAX_ERRORS) {
            found.add(new Problem(Severity.ERROR, problem.source(), 0, "stopped after " + MAX_ERRORS + " errors"));
        }
        if (errors == MAX_ERRORS) {
            throwIfErrors();
        }
    }

    /** Runs one part of a reader, keeps what it throws, and says whether it found no new error. */
    public boolean attempt(Runnable part) {
        int before = errors;
        try {
            part.run();
            return errors == before;
        } catch (InputException e) {
            e.problems().forEach(this::add);
            return false;
        }
    }

    public int errorCount() {
        return errors;
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    public List<Problem> all() {
        return List.copyOf(found);
    }

    public void throwIfErrors() {
        if (hasErrors()) {
            throw new InputException(all());
        }
    }

    /** The user's text, fit for a message: quoted, short, on one line and free of terminal codes. */
    public static String quote(String text) {
        String shown = text.length() > MAX_QUOTED_LENGTH ? text.substring(0, MAX_QUOTED_LENGTH) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }
}

package dev.throng.launcher.internal;

import dev.throng.Simulation;
import dev.throng.io.internal.run.RunObserver;
import dev.throng.io.internal.run.RunSummary;
import dev.throng.kernel.internal.Engine;
import java.io.Console;
import java.io.PrintWriter;

/** One line that is drawn again and again, and wiped at the end. */
final class ProgressBar implements RunObserver {
    private static final long NANOS_BETWEEN_DRAWS = 200_000_000;
    private static final int BAR_WIDTH = 16;
    private static final int LINE_WIDTH = 79;

    private final Simulation simulation;
    private final double lastSecond;
    private final PrintWriter terminal;
    private long lastDraw = System.nanoTime();
    private boolean drawn;

    /** {@code lastSecond} is the time at which the run ends at the latest; it may be infinite. */
    ProgressBar(Simulation simulation, double lastSecond, PrintWriter terminal) {
        this.simulation = simulation;
        this.lastSecond = lastSecond;
        this.terminal = terminal;
    }

    /** Java knows only whether standard input and output are terminals; the start script says so of standard error. */
    @SuppressWarnings("SystemConsoleNull") // since JDK 25 it is null again where there is no terminal
    static boolean onTerminal() {
        Console console = System.console();
        String told = System.getProperty("throng.terminal");
        boolean terminal = told != null ? told.equals("true") : console != null && console.isTerminal();
        return terminal && !"dumb".equals(System.getenv("TERM"));
    }

    @Override
    public void observe() {
        long now = System.nanoTime();
        if (now - lastDraw >= NANOS_BETWEEN_DRAWS) {
            lastDraw = now;
            drawn = true;
            draw(line());
        }
    }

    @Override
    public void finish(RunSummary summary) {
        close();
    }

    @Override
    public void close() {
        if (drawn) {
            drawn = false;
            draw("");
        }
    }

    /** Shows whichever is nearer: the limit, or everyone having finished. */
    String line() {
        long everyone = (long) simulation.agents().created()
                + Engine.of(simulation.world()).outcome().expected();
        int finished = simulation.agents().finished();
        double done = Math.max(
                lastSecond > 0 ? simulation.time() / lastSecond : 1, (double) finished / Math.max(1, everyone));
        int percent = (int) Math.min(100, 100 * done);
        int filled = percent * BAR_WIDTH / 100;
        return "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + percent + "%  "
                + Text.duration(simulation.time()) + "  " + Text.number(finished) + " of " + Text.number(everyone)
                + " finished";
    }

    private void draw(String line) {
        terminal.print("\r" + (line + " ".repeat(LINE_WIDTH)).substring(0, LINE_WIDTH) + "\r");
        terminal.flush();
    }
}

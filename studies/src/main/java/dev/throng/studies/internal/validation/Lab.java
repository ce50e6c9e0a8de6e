package dev.throng.studies.internal.validation;

import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.kernel.element.ScenarioException;
import dev.throng.studies.internal.page.Chart;
import dev.throng.studies.internal.page.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Where one test runs its scenarios, side by side on one thread each, and notes what it finds. */
public final class Lab {
    static final int SEEDS = 5;

    private record Outcome<T>(T result, List<Html> sketches) {}

    private final Conditions conditions;
    private final Executor workers;
    private final List<Criterion> criteria = new ArrayList<>();
    private final List<Html> figures = new ArrayList<>();
    private final List<String> commands = new ArrayList<>();

    private Lab(Conditions conditions, Executor workers) {
        this.conditions = conditions;
        this.workers = workers;
    }

    static Verdict judge(Case test, Conditions conditions, Executor workers) {
        Lab lab = new Lab(conditions, workers);
        String fault = "";
        try {
            test.procedure().accept(lab);
        } catch (ScenarioException e) {
            fault = e.reason();
        }
        return new Verdict(test, List.copyOf(lab.criteria), List.copyOf(lab.figures), List.copyOf(lab.commands), fault);
    }

    /** The result of other threads' work, or what they threw. */
    static <T> T await(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    double timeStep() {
        return conditions.timeStep();
    }

    <T> T run(Setup setup, Function<Trial, T> measure) {
        return run(List.of(setup), measure).getFirst();
    }

    /** Runs each setup with its own seed. */
    <T> List<T> run(List<Setup> setups, Function<Trial, T> measure) {
        return repeat(setups, 1, measure).stream().map(List::getFirst).toList();
    }

    /** Runs each setup with its own seed and the following ones. */
    <T> List<List<T>> repeat(List<Setup> setups, int seeds, Function<Trial, T> measure) {
        var started = setups.stream().map(setup -> start(setup, seeds, measure)).toList();
        return started.stream()
                .map(runs -> runs.stream().map(this::collect).toList())
                .toList();
    }

    /** One quantity over five seeds, for each setup. */
    List<Sample> sample(List<Setup> setups, ToDoubleFunction<Trial> measure) {
        return repeat(setups, SEEDS, measure::applyAsDouble).stream()
                .map(values -> Sample.of(values, Double::doubleValue))
                .toList();
    }

    void require(String quantity, double measured, Bound bound) {
        criteria.add(new Criterion(quantity, measured, bound));
    }

    void show(Chart chart) {
        figures.add(chart.html());
    }

    private <T> List<CompletableFuture<Outcome<T>>> start(Setup setup, int seeds, Function<Trial, T> measure) {
        Scenario scenario = setup.read(conditions);
        commands.add(setup.command(conditions));
        return IntStream.range(0, seeds)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> simulate(scenario.withSeed(scenario.seed() + i), i == 0 ? setup.sketch() : "", measure),
                        workers))
                .toList();
    }

    private <T> T collect(CompletableFuture<Outcome<T>> run) {
        Outcome<T> outcome = await(run);
        figures.addAll(outcome.sketches());
        return outcome.result();
    }

    private static <T> Outcome<T> simulate(Scenario scenario, String sketchTitle, Function<Trial, T> measure) {
        try (Simulation simulation = Simulation.builder(scenario).threads(1).build()) {
            Trial trial = new Trial(simulation);
            if (sketchTitle.isEmpty()) {
                return new Outcome<>(measure.apply(trial), List.of());
            }
            Sketch sketch = new Sketch(trial);
            T result = measure.apply(trial);
            return new Outcome<>(result, List.of(sketch.html(sketchTitle)));
        }
    }
}

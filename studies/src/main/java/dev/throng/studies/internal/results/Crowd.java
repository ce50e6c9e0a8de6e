package dev.throng.studies.internal.results;

import dev.throng.Simulation;
import dev.throng.io.internal.picture.DensityMap;
import dev.throng.io.internal.picture.DensityMaps;
import dev.throng.io.internal.picture.LevelOfService;
import dev.throng.kernel.World;
import dev.throng.kernel.internal.Engine;
import dev.throng.models.measures.internal.Survey;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A simulated or an observed crowd, with its measures. */
public record Crowd(Survey survey, DensityMaps density) {
    /** The simulation's scenario must measure people. Call it before the first step. */
    public static Crowd of(Simulation simulation) {
        return new Crowd(Survey.of(simulation.world()), DensityMaps.of(simulation));
    }

    public String label() {
        return survey.isSimulated() ? "simulated" : "observed";
    }

    public World world() {
        return survey.world();
    }

    public double seconds() {
        return world().time();
    }

    /** All who ever appeared. */
    public int people() {
        return Engine.of(world()).store().created();
    }

    /** Ends the maps' last period, so call it only after the run. */
    public List<DensityMap> maps() {
        return density.finish();
    }

    public double peakDensity() {
        return maps().stream()
                .mapToDouble(map -> cells(map, map::peak).max().orElse(0))
                .max()
                .orElse(0);
    }

    /** The share of the time on their way that people spent in congested places. */
    public double congestedShare() {
        return maps().stream().mapToDouble(Crowd::congestedWalkerSeconds).sum()
                / maps().stream().mapToDouble(Crowd::walkerSeconds).sum();
    }

    public static double walkerSeconds(DensityMap map) {
        return IntStream.range(0, LevelOfService.GRADES.length())
                .mapToDouble(map::walkerSecondsAt)
                .sum();
    }

    public static double congestedWalkerSeconds(DensityMap map) {
        return cells(map, map::congestedWalkerSeconds).sum();
    }

    public static DoubleStream cells(DensityMap map, IntToDoubleFunction value) {
        return IntStream.range(0, map.grid.cells()).mapToDouble(value);
    }
}

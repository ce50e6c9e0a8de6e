package dev.throng.studies.internal.results;

import dev.throng.io.internal.picture.DensityMap;
import dev.throng.io.internal.picture.PlanGrid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A place where people spent much time in congestion.
 *
 * @param x with {@code y}, in metres from the origin
 * @param seconds how long its worst cell was congested
 * @param personSeconds the time spent in congestion around it, summed over people
 */
public record Jam(
        DensityMap map, String floor, double x, double y, double seconds, double peakDensity, double personSeconds) {
    /** A jam reaches this many cells from its middle. */
    public static final int REACH = 3;

    private static final int MOST = 6;
    /** What is left of a crowd beside its worst place is no jam of its own. */
    private static final int APART = 3 * REACH;

    private record Spot(DensityMap map, int cell, double weight) {
        boolean isNear(Spot other) {
            PlanGrid grid = map.grid;
            return map.equals(other.map)
                    && Math.abs(grid.middleX(cell) - grid.middleX(other.cell)) <= APART * grid.cellSize()
                    && Math.abs(grid.middleY(cell) - grid.middleY(other.cell)) <= APART * grid.cellSize();
        }
    }

    /** The few worst, worst first. */
    public static List<Jam> worstOf(Crowd crowd) {
        List<Spot> spots = new ArrayList<>();
        for (DensityMap map : crowd.maps()) {
            IntStream.range(0, map.grid.cells())
                    .filter(cell -> map.congestedWalkerSeconds(cell) > 0)
                    .forEach(cell -> spots.add(new Spot(
                            map,
                            cell,
                            around(map, cell)
                                    .mapToDouble(map::congestedWalkerSeconds)
                                    .sum())));
        }
        spots.sort(Comparator.comparingDouble(Spot::weight).reversed());
        List<Spot> chosen = new ArrayList<>();
        for (int i = 0; i < spots.size() && chosen.size() < MOST; i++) {
            if (chosen.stream().noneMatch(spots.get(i)::isNear)) {
                chosen.add(spots.get(i));
            }
        }
        return chosen.stream().map(spot -> describe(crowd, spot)).toList();
    }

    private static Jam describe(Crowd crowd, Spot spot) {
        DensityMap map = spot.map;
        int worst = around(map, spot.cell)
                .boxed()
                .max(Comparator.comparingDouble(map::congestedSeconds).thenComparingDouble(map::congestedWalkerSeconds))
                .orElseThrow();
        double x = map.grid.middleX(worst);
        double y = map.grid.middleY(worst);
        return new Jam(
                map,
                crowd.density().sheets.floorAt(map.sheet, x, y),
                x,
                y,
                around(map, spot.cell).mapToDouble(map::congestedSeconds).max().orElseThrow(),
                around(map, spot.cell).mapToDouble(map::peak).max().orElseThrow(),
                spot.weight);
    }

    private static IntStream around(DensityMap map, int cell) {
        int columns = map.grid.columns();
        int column = cell % columns;
        int line = cell / columns;
        return IntStream.range(Math.max(0, line - REACH), Math.min(map.grid.lines(), line + REACH + 1))
                .flatMap(each -> IntStream.range(
                        each * columns + Math.max(0, column - REACH),
                        each * columns + Math.min(columns, column + REACH + 1)));
    }
}

package dev.throng.models.population.internal;

import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.kernel.element.Point;
import dev.throng.models.internal.Placement;
import java.util.function.IntFunction;

/** The densest packing of discs, in whole rows. The rounding of the count is Menge's, so that its scenes keep theirs. */
final class HexLattice {
    private static final Parameter<Integer> POPULATION = Parameter.integer(
                    "population", "Whole rows are added until there are more people than this.")
            .atLeast(0)
            .atMost(Pattern.MOST_PEOPLE);
    private static final Parameter<Double> DENSITY =
            Parameter.number("density", "People per square metre.").above(0);
    private static final Parameter<Double> WIDTH = Parameter.number(
                    "width", "Greatest extent along x before it is turned, in metres.")
            .atLeast(0);
    private static final Parameter<String> ALIGN = Parameter.choice(
                    "align", "Where the anchor lies on the lattice's front edge.", "left", "center", "right")
            .orElse("center");
    private static final Parameter<String> ROWS_ALONG = Parameter.choice(
                    "rows_along", "The direction of the straight rows.", "x", "y")
            .orElse("x");

    static final ElementType<Placement> TYPE = ElementType.of(
            Placement.class,
            "hex_lattice",
            "People packed evenly at a density, growing in y from an anchor.",
            arguments -> new HexLattice(arguments).pattern(),
            Pattern.ANCHOR,
            POPULATION,
            DENSITY,
            WIDTH,
            ALIGN,
            ROWS_ALONG,
            Pattern.ROTATION,
            Pattern.DISPLACE);

    private final Arguments arguments;
    private final int population;
    private final double spacing;
    private final double rowGap;

    private HexLattice(Arguments arguments) {
        this.arguments = arguments;
        population = arguments.get(POPULATION);
        spacing = 2 / Math.sqrt(2 * Math.sqrt(3) * arguments.get(DENSITY));
        rowGap = Math.sqrt(3) / 2 * spacing;
    }

    private Pattern pattern() {
        return arguments.get(ROWS_ALONG).equals("x") ? rowsAlongX() : rowsAlongY();
    }

    /** Long rows alternate with rows that are one shorter. */
    private Pattern rowsAlongX() {
        int longRow = across(spacing);
        int pair = 2 * longRow - 1;
        long count = (long) pair * (population / pair + 1);
        if (count - (longRow - 1) > population) {
            count -= longRow - 1;
        }
        double left = left((longRow - 1) * spacing);
        IntFunction<Point> local = member -> {
            int row = 2 * (member / pair);
            int place = member % pair;
            return place < longRow
                    ? new Point(left + place * spacing, row * rowGap)
                    : new Point(left + (place - longRow + 0.5) * spacing, (row + 1) * rowGap);
        };
        return Pattern.anchored(count, local, arguments);
    }

    private Pattern rowsAlongY() {
        int rows = across(rowGap);
        int perRow = population / rows + 1;
        double left = left((rows - 1) * rowGap);
        IntFunction<Point> local = member -> {
            int row = member / perRow;
            return new Point(left + row * rowGap, (member % perRow + row % 2 * 0.5) * spacing);
        };
        return Pattern.anchored((long) rows * perRow, local, arguments);
    }

    private int across(double gap) {
        return Math.clamp((long) (arguments.get(WIDTH) / gap), 1, Pattern.MOST_PEOPLE + 1);
    }

    private double left(double width) {
        return switch (arguments.get(ALIGN)) {
            case "left" -> 0;
            case "right" -> -width;
            default -> -width / 2;
        };
    }
}

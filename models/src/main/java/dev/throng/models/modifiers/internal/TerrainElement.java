package dev.throng.models.modifiers.internal;

import dev.throng.kernel.Feature;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.kernel.element.Point;
import dev.throng.models.modifiers.Terrain;
import dev.throng.spatial.Area;
import dev.throng.spatial.HeightField;
import java.util.List;
import java.util.stream.Stream;

/** How terrain is written in a scenario file. */
final class TerrainElement {
    private static final Parameter<HeightImage> FILE =
            Parameter.resource("file", "A PNG or JPEG image, north up; brighter is higher.", HeightImage.class);
    private static final Parameter<Double> CELL_SIZE =
            Parameter.number("cell_size", "Metres from pixel to pixel.").above(0);
    private static final Parameter<Double> WHITE = Parameter.number("height", "The height of white, in metres.");
    private static final Parameter<Point> ORIGIN =
            Parameter.point("origin", "Where the bottom left pixel lies.").orElse(new Point(0, 0));
    private static final Parameter<Double> BLUR = Parameter.number(
                    "blur", "Standard deviation of a blur that smooths the steps between grey levels, in metres.")
            .atLeast(0)
            .orElse(0);

    private static final Parameter<Area> AREA =
            Parameter.resource("area", "The hills cover the box around this area.", Area.class);
    private static final Parameter<Double> TOP = Parameter.number("height", "The greatest possible height, in metres.")
            .atLeast(0)
            .orElse(30);
    private static final Parameter<Double> WAVELENGTH = Parameter.number(
                    "wavelength", "The usual distance from one hilltop to the next, in metres.")
            .above(0)
            .orElse(250);
    private static final Parameter<Integer> SEED = Parameter.integer(
                    "seed", "Decides the landscape, which the scenario's seed leaves alone.")
            .orElse(1);

    private static final Parameter<HeightField> HEIGHTS = Parameter.resource(
                    "heights", "A height field in Menge's format (.ht).", HeightField.class)
            .optional();
    private static final Parameter<HeightField> IMAGE = Parameter.struct(
                    "image",
                    "Heights from an image.",
                    ElementType.of(
                            HeightField.class,
                            "image",
                            "Heights from an image.",
                            TerrainElement::image,
                            FILE,
                            CELL_SIZE,
                            WHITE,
                            ORIGIN,
                            BLUR))
            .optional();
    private static final Parameter<HeightField> HILLS = Parameter.struct(
                    "hills",
                    "Generated hills.",
                    ElementType.of(
                            HeightField.class,
                            "hills",
                            "Generated hills.",
                            TerrainElement::hills,
                            AREA,
                            TOP,
                            WAVELENGTH,
                            SEED))
            .optional();
    private static final Parameter<Boolean> SLOPE = Parameter.flag(
                    "slope", "Whether slopes act on everybody; unused where the scenario has a `slope` modifier.")
            .orElse(true);

    static final ElementType<Feature> TYPE = ElementType.of(
            Feature.class,
            "terrain",
            "Open ground with hills, from one of `heights`, `image` and `hills`.",
            TerrainElement::terrain,
            HEIGHTS,
            IMAGE,
            HILLS,
            SLOPE);

    private TerrainElement() {}

    private static Terrain terrain(Arguments arguments) {
        List<HeightField> given = Stream.of(HEIGHTS, IMAGE, HILLS)
                .flatMap(source -> arguments.find(source).stream())
                .toList();
        if (given.size() != 1) {
            throw arguments.fault("terrain needs exactly one of 'heights', 'image' and 'hills'");
        }
        Terrain terrain = Terrain.of(given.getFirst());
        return arguments.get(SLOPE) ? terrain : terrain.withoutSlope();
    }

    private static HeightField image(Arguments arguments) {
        Point origin = arguments.get(ORIGIN);
        return arguments
                .get(FILE)
                .place(arguments.get(CELL_SIZE), arguments.get(WHITE), origin.x(), origin.y())
                .blurred(arguments.get(BLUR));
    }

    private static HeightField hills(Arguments arguments) {
        return HeightField.hills(
                arguments.get(AREA).bounds(), arguments.get(TOP), arguments.get(WAVELENGTH), arguments.get(SEED));
    }
}

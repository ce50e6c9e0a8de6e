package dev.throng.models.measures.internal;

import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.spatial.Area;

/** A measuring area as it was written, in the scenario's own coordinates. */
public record AreaSpec(String name, Area area, Arguments writtenIn) {
    private static final Parameter<Area> AREA = Parameter.resource("area", "Its outline.", Area.class);
    private static final Parameter<String> NAME = Parameter.text(
                    "name", "How results refer to it; by default `area 1` and so on.")
            .orElse("");

    public static final ElementType<AreaSpec> TYPE = ElementType.of(
            AreaSpec.class,
            "area",
            "An area in which density and speed are measured.",
            arguments -> new AreaSpec(arguments.get(NAME), arguments.get(AREA), arguments),
            AREA,
            NAME,
            Venue.FLOOR);
}

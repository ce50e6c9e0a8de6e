package dev.throng.models.measures.internal;

import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.kernel.element.Point;
import dev.throng.spatial.internal.mesh.Segments;

/** A counting line as it was written, in the scenario's own coordinates. */
public record LineSpec(String name, Point start, Point end, Arguments writtenIn) {
    private static final Parameter<String> NAME = Parameter.text(
                    "name", "How results refer to it; by default `line 1` and so on.")
            .orElse("");
    private static final Parameter<Point> START = Parameter.point("start", "One end.");
    private static final Parameter<Point> END =
            Parameter.point("end", "The other end. Looking towards it, forward is from left to right.");

    public static final ElementType<LineSpec> TYPE = ElementType.of(
            LineSpec.class,
            "line",
            "A line across which people are counted.",
            arguments -> new LineSpec(arguments.get(NAME), arguments.get(START), arguments.get(END), arguments),
            NAME,
            START,
            END,
            Venue.FLOOR);

    public LineSpec {
        if (Segments.length(end.x() - start.x(), end.y() - start.y()) < 0.01) {
            throw writtenIn.fault(END, "'start' and 'end' must be at least 0.01 m apart");
        }
    }
}

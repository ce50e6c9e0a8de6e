package dev.throng.models.walls.internal;

import dev.throng.kernel.Feature;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.kernel.element.Point;
import dev.throng.models.internal.Surroundings;
import dev.throng.spatial.Bounds;
import dev.throng.spatial.internal.walls.Wall;
import java.util.ArrayList;
import java.util.List;

/** Walls along lines of points. Unlike an area's, their winding has a meaning. */
final class WallOutlines implements Feature {
    private static final Parameter<List<Point>> POINTS =
            Parameter.point("points", "Its corners, at least two.").list();
    private static final Parameter<Boolean> CLOSED = Parameter.flag(
                    "closed",
                    "Whether the last corner joins the first. A closed wall stops only people on its right, so an"
                            + " anticlockwise one keeps them out and a clockwise one in. An open wall has two sides.")
            .orElse(false);
    private static final Parameter<Integer> CLASSES = Parameter.integer(
                    "classes", "A bit mask; the wall exists for people whose `sees_walls` shares a bit with it.")
            .orElse(1);
    private static final ElementType<Outline> OUTLINE = ElementType.of(
            Outline.class, "wall", "A thin wall through all floors.", WallOutlines::outline, POINTS, CLOSED, CLASSES);
    private static final Parameter<List<Outline>> OUTLINES =
            Parameter.struct("outlines", "The walls.", OUTLINE).list();

    static final ElementType<Feature> TYPE = ElementType.of(
            Feature.class,
            "walls",
            "Thin walls along lines. People avoid them, but routes on floors do not.",
            arguments -> new WallOutlines(arguments.get(OUTLINES)),
            OUTLINES);

    private final List<Outline> outlines;

    private WallOutlines(List<Outline> outlines) {
        this.outlines = outlines;
    }

    private static Outline outline(Arguments arguments) {
        if (arguments.get(POINTS).size() < 2) {
            throw arguments.fault("a wall needs at least two points");
        }
        return new Outline(arguments.get(POINTS), arguments.get(CLOSED), arguments.get(CLASSES));
    }

    @Override
    public Layer layer() {
        return Layer.GROUND;
    }

    @Override
    public Bounds bounds() {
        return outlines.stream()
                .flatMap(outline -> outline.points().stream())
                .map(point -> Bounds.of(point.x(), point.y()))
                .reduce(Bounds.NONE, Bounds::plus);
    }

    @Override
    public void install(World world) {
        List<Wall> walls = new ArrayList<>();
        outlines.forEach(outline -> outline.addTo(walls, world));
        Surroundings.of(world).setWalls(this, walls);
    }
}

package dev.throng.models.population.internal;

import dev.throng.kernel.Trait;
import dev.throng.kernel.element.ElementLibrary;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.kernel.element.Point;
import dev.throng.store.IntColumn;
import java.util.List;

/** Patterns, profiles, and the small elements that imported scenes need. */
public final class PopulationElements implements ElementLibrary {
    /** The int column of labels; it exists only where some agent has one. */
    public static final String CLASS_COLUMN = "class";

    private static final Parameter<Integer> LABEL =
            Parameter.integer("class", "The label.").atLeast(0);
    private static final Parameter<Point> VELOCITY = Parameter.point("velocity", "In m/s along x and y.");

    @Override
    public List<ElementType<?>> elements() {
        return List.of(
                Pattern.POINTS,
                Pattern.GRID,
                HexLattice.TYPE,
                AgentProfiles.TYPE,
                ProfileChoice.TYPE,
                Anywhere.TYPE,
                ElementType.of(
                        Trait.class,
                        "start_velocity",
                        "How they are moving when they appear; at rest if unset.",
                        arguments -> moving(arguments.get(VELOCITY)),
                        VELOCITY),
                ElementType.of(
                        Trait.class,
                        "class",
                        "A number that labels people in output and in conditions; 0 if unset.",
                        arguments -> label(arguments.get(LABEL)),
                        LABEL));
    }

    private static Trait moving(Point velocity) {
        return (world, purpose) -> (row, member) -> {
            world.bodies().vx().set(row, (float) velocity.x());
            world.bodies().vy().set(row, (float) velocity.y());
        };
    }

    private static Trait label(int label) {
        return (world, purpose) -> {
            IntColumn labels = world.intColumn(CLASS_COLUMN, 0);
            return (row, member) -> labels.set(row, label);
        };
    }
}

package dev.throng.models.walls.internal;

import dev.throng.kernel.Trait;
import dev.throng.kernel.element.ElementLibrary;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.internal.Surroundings;
import dev.throng.store.IntColumn;
import java.util.List;

/** Wall outlines, and who sees them. */
public final class WallElements implements ElementLibrary {
    private static final Parameter<Integer> MASK = Parameter.integer("classes", "A bit mask; -1 is all of them.");

    @Override
    public List<ElementType<?>> elements() {
        return List.of(
                WallOutlines.TYPE,
                ElementType.of(
                        Trait.class,
                        "sees_walls",
                        "The classes of walls that exist for them; all if unset.",
                        arguments -> sees(arguments.get(MASK)),
                        MASK));
    }

    private static Trait sees(int classes) {
        return (world, purpose) -> {
            IntColumn mask = Surroundings.of(world).wallMask;
            return (row, member) -> mask.set(row, classes);
        };
    }
}

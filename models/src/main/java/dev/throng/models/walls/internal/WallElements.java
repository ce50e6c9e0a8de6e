package dev.throng.models.walls.internal;

import dev.throng.kernel.Feature;
import dev.throng.kernel.Trait;
import dev.throng.kernel.World;
import dev.throng.kernel.element.ElementLibrary;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.internal.Surroundings;
import dev.throng.store.IntColumn;
import java.util.List;

/** Wall outlines, and the settings for who sees a wall and who sees through it. */
public final class WallElements implements ElementLibrary {
    private static final Parameter<Integer> MASK = Parameter.integer("classes", "A bit mask; -1 is all of them.");
    private static final Parameter<Boolean> HIDE = Parameter.flag("hide", "True unless the scenario says otherwise.");

    private record Hiding(boolean hide) implements Feature {
        @Override
        public Layer layer() {
            return Layer.SETTINGS;
        }

        @Override
        public void install(World world) {
            Surroundings.of(world).wallsHideNeighbours = hide;
        }
    }

    @Override
    public List<ElementType<?>> elements() {
        return List.of(
                WallOutlines.TYPE,
                ElementType.of(
                        Feature.class,
                        "walls_hide_neighbours",
                        "Whether people ignore others who are behind a wall.",
                        arguments -> new Hiding(arguments.get(HIDE)),
                        HIDE),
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

package dev.throng.models.modifiers;

import dev.throng.kernel.Feature;
import dev.throng.kernel.World;
import dev.throng.kernel.element.ScenarioException;
import dev.throng.models.internal.Ground;
import dev.throng.models.modifiers.internal.Elevation;
import dev.throng.models.modifiers.internal.Slope;
import dev.throng.spatial.Bounds;
import dev.throng.spatial.HeightField;

/** Open ground with hills: it gives everybody their height, and its slopes change their speed and course. Immutable. */
public final class Terrain implements Feature {
    private final HeightField heights;
    private final boolean slope;

    private Terrain(HeightField heights, boolean slope) {
        this.heights = heights;
        this.slope = slope;
    }

    public static Terrain of(HeightField heights) {
        return new Terrain(heights, true);
    }

    /** Only gives heights; slopes act on those who have a {@code slope} modifier of their own. */
    public Terrain withoutSlope() {
        return new Terrain(heights, false);
    }

    public HeightField heights() {
        return heights;
    }

    @Override
    public void install(World world) {
        Elevation.install(world, heights);
        world.onInstalled(() -> {
            if (Ground.of(world).plan() != null) {
                throw new ScenarioException(
                        null, "a scenario has either 'terrain' or 'floors', since both give heights");
            }
            if (slope) {
                Slope.installDefault(world);
            }
        });
    }

    @Override
    public Layer layer() {
        return Layer.GROUND;
    }

    @Override
    public Bounds bounds() {
        return heights.bounds();
    }
}

package dev.throng.models.avoidance;

import dev.throng.kernel.Model;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.ElementType;
import dev.throng.models.avoidance.internal.speed.SpeedColumns;
import dev.throng.models.avoidance.internal.speed.SpeedSettings;

/**
 * The collision-free speed model (Tordeux, Chraibi and Seyfried, 2016), with rules for giving way. Each agent turns
 * away from those near it, and walks as fast as a time gap to the person ahead allows. Immutable.
 */
public final class CollisionFreeSpeed implements Model {
    /** How the model is written in a scenario file. */
    public static final ElementType<Model> TYPE = ElementType.of(
            Model.class,
            "collision_free",
            "The collision-free speed model: people keep a time gap and never overlap. The default on floors.",
            CollisionFreeSpeed::new,
            SpeedSettings.TIME_GAP);

    private final Arguments arguments;

    private CollisionFreeSpeed(Arguments arguments) {
        this.arguments = arguments;
    }

    public static CollisionFreeSpeed defaults() {
        return new CollisionFreeSpeed(Arguments.none());
    }

    @Override
    public void install(World world) {
        new SpeedColumns(world, SpeedSettings.of(arguments)).install(world);
    }
}

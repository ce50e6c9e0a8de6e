package dev.throng.kernel;

import dev.throng.spatial.Bounds;

/**
 * A part of a scenario, such as its terrain or its behaviour. It is immutable and may serve many simulations at once;
 * what changes during a run belongs in the columns and systems that it installs. An element of this kind is a top-level
 * key of the scenario file.
 */
public interface Feature {
    /** Adds the feature's columns and systems, before any agent exists. */
    void install(World world);

    /** Features are installed layer by layer, and within a layer in the scenario's order. */
    default Layer layer() {
        return Layer.BEHAVIOUR;
    }

    /** The part of the plan that the feature covers, from which the origin is chosen. */
    default Bounds bounds() {
        return Bounds.NONE;
    }

    /** A feature may rely on those of earlier layers. */
    enum Layer {
        /** Settings that others read, such as a calibration. */
        SETTINGS,
        /** Floors, terrain and obstacles. */
        GROUND,
        /** Exits, goals, doors and other named places. */
        PLACES,
        /** What people do. */
        BEHAVIOUR,
        /** What changes their preferred velocity. */
        MODIFIERS,
        /** Measures and recordings. */
        OBSERVERS
    }
}

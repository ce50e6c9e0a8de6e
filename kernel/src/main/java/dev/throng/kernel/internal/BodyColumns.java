package dev.throng.kernel.internal;

import dev.throng.kernel.Bodies;
import dev.throng.store.FloatColumn;
import dev.throng.store.IntColumn;
import dev.throng.store.internal.ColumnStore;

/** The standard columns, under the names that scenario files use for them. */
public record BodyColumns(
        IntColumn id,
        FloatColumn x,
        FloatColumn y,
        FloatColumn z,
        FloatColumn vx,
        FloatColumn vy,
        FloatColumn preferredVx,
        FloatColumn preferredVy,
        FloatColumn radius,
        FloatColumn speed,
        FloatColumn maxSpeed)
        implements Bodies {

    /** In metres per second, for agents that are given none. */
    public static final float MAX_SPEED = 2.5f;

    static BodyColumns in(ColumnStore store) {
        return new BodyColumns(
                store.ids(),
                store.floatColumn("x", 0),
                store.floatColumn("y", 0),
                store.floatColumn("z", 0),
                store.floatColumn("vx", 0),
                store.floatColumn("vy", 0),
                store.floatColumn("pref_vx", 0),
                store.floatColumn("pref_vy", 0),
                store.floatColumn("radius", 0.2f),
                store.floatColumn("speed", 1.34f),
                store.floatColumn("max_speed", MAX_SPEED));
    }
}

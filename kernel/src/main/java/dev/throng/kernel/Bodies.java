package dev.throng.kernel;

import dev.throng.store.FloatColumn;
import dev.throng.store.IntColumn;

/** The columns that every agent has. Lengths are metres from the world's origin; speeds are metres per second. */
public interface Bodies {
    IntColumn id();

    FloatColumn x();

    FloatColumn y();

    /** The height of the ground under the agent. */
    FloatColumn z();

    FloatColumn vx();

    FloatColumn vy();

    /** The velocity that the agent would have if it were alone. */
    FloatColumn preferredVx();

    FloatColumn preferredVy();

    FloatColumn radius();

    /** The speed at which the agent likes to walk. */
    FloatColumn speed();

    FloatColumn maxSpeed();
}

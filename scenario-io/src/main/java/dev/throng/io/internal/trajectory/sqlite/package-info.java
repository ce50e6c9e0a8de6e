/** JuPedSim's SQLite trajectories. */
@NullMarked
package dev.throng.io.internal.trajectory.sqlite;

import org.jspecify.annotations.NullMarked;

/** Trajectories as text: CSV, JSON Lines and the format of the Juelich experiments. */
@NullMarked
package dev.throng.io.internal.trajectory.text;

import org.jspecify.annotations.NullMarked;

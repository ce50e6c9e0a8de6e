/** Trajectories as Parquet tables. */
@NullMarked
package dev.throng.io.internal.trajectory.parquet;

import org.jspecify.annotations.NullMarked;

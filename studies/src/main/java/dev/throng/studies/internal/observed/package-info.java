/** Takes real trajectories through the measures of a scenario. */
@NullMarked
package dev.throng.studies.internal.observed;

import org.jspecify.annotations.NullMarked;

/** The embedding API: describe a {@link dev.throng.Scenario}, run it as a {@link dev.throng.Simulation}. */
@NullMarked
package dev.throng;

import org.jspecify.annotations.NullMarked;

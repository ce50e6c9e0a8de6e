/** Counts, flows, densities and journeys, measured as a run goes. */
@NullMarked
package dev.throng.models.measures;

import org.jspecify.annotations.NullMarked;

/** Populations: speeds, body sizes and model parameters that were fitted together. */
@NullMarked
package dev.throng.models.calibration;

import org.jspecify.annotations.NullMarked;

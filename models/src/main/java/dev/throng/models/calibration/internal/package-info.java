/** The built-in calibrations and age groups. Not part of the public API. */
@NullMarked
package dev.throng.models.calibration.internal;

import org.jspecify.annotations.NullMarked;

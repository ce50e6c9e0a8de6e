/** Calibration files. */
@NullMarked
package dev.throng.io.internal.calibration;

import org.jspecify.annotations.NullMarked;

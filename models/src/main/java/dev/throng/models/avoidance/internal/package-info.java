/** The kernels of the pedestrian models. Not part of the public API. */
@NullMarked
package dev.throng.models.avoidance.internal;

import org.jspecify.annotations.NullMarked;

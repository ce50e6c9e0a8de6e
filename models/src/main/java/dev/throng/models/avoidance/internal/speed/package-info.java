/** The kernels of the collision-free speed model. Not part of the public API. */
@NullMarked
package dev.throng.models.avoidance.internal.speed;

import org.jspecify.annotations.NullMarked;

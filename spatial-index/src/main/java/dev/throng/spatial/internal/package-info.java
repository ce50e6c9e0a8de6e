/** Geometry helpers. Not part of the public API. */
@NullMarked
package dev.throng.spatial.internal;

import org.jspecify.annotations.NullMarked;

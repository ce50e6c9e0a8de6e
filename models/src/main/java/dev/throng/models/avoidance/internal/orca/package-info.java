/** ORCA's half-planes and linear programs. Not part of the public API. */
@NullMarked
package dev.throng.models.avoidance.internal.orca;

import org.jspecify.annotations.NullMarked;

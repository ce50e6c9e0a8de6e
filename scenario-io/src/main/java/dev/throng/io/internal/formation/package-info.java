/** Menge's formation files. Not part of the public API. */
@NullMarked
package dev.throng.io.internal.formation;

import org.jspecify.annotations.NullMarked;

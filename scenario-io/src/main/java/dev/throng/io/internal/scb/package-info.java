/** Menge's binary trajectory format. */
@NullMarked
package dev.throng.io.internal.scb;

import org.jspecify.annotations.NullMarked;

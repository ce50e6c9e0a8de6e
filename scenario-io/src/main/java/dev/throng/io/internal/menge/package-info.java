/** Menge's projects. They are translated into native documents, so they run on the same elements. */
@NullMarked
package dev.throng.io.internal.menge;

import org.jspecify.annotations.NullMarked;

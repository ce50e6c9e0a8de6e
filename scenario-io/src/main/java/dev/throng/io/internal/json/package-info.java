/** Writes JSON. */
@NullMarked
package dev.throng.io.internal.json;

import org.jspecify.annotations.NullMarked;

/** How the measures are taken. Not part of the public API. */
@NullMarked
package dev.throng.models.measures.internal;

import org.jspecify.annotations.NullMarked;

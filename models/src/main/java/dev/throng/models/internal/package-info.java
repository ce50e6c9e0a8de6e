/** What all models share: properties, goals, walls and the move stage. Not part of the public API. */
@NullMarked
package dev.throng.models.internal;

import org.jspecify.annotations.NullMarked;

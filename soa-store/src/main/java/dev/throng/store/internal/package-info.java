/** The column store and the choice of vector width. Not part of the public API. */
@NullMarked
package dev.throng.store.internal;

import org.jspecify.annotations.NullMarked;

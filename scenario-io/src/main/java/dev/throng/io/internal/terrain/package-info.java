/** Height fields from images and from Menge's files. Not part of the public API. */
@NullMarked
package dev.throng.io.internal.terrain;

import org.jspecify.annotations.NullMarked;

/** Writes everyone's track, in the format that the file's extension names. */
@NullMarked
package dev.throng.io.internal.trajectory;

import org.jspecify.annotations.NullMarked;

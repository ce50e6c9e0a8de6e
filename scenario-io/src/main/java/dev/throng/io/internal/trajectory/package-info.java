/** Everyone's track as a sequence of frames: taken from a run, written to a file, or read from one. */
@NullMarked
package dev.throng.io.internal.trajectory;

import org.jspecify.annotations.NullMarked;

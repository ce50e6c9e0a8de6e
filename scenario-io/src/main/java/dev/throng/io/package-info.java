/** Reads scenario files. */
@NullMarked
package dev.throng.io;

import org.jspecify.annotations.NullMarked;

/** Builds a native document from a file of another format, keeping that file's line numbers. */
@NullMarked
package dev.throng.io.internal.translate;

import org.jspecify.annotations.NullMarked;

/** Declarations of elements and their parameters, from which files are read, checked and documented. */
@NullMarked
package dev.throng.kernel.element;

import org.jspecify.annotations.NullMarked;

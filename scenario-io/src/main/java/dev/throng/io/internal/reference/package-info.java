/** The element reference, made from the declarations. */
@NullMarked
package dev.throng.io.internal.reference;

import org.jspecify.annotations.NullMarked;

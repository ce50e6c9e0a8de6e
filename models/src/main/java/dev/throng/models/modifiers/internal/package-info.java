/** The modifiers' elements and kernels. Not part of the public API. */
@NullMarked
package dev.throng.models.modifiers.internal;

import org.jspecify.annotations.NullMarked;

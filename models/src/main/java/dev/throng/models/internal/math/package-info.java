/** Elementary functions made of exactly rounded operations, so that every machine and vector width gives the same bits. */
@NullMarked
package dev.throng.models.internal.math;

import org.jspecify.annotations.NullMarked;

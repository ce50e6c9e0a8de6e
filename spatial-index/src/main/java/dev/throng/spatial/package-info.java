/** Shapes in the plan. */
@NullMarked
package dev.throng.spatial;

import org.jspecify.annotations.NullMarked;

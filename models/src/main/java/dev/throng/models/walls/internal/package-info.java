/** Walls given as lines, which may be one-sided or exist only for some people. */
@NullMarked
package dev.throng.models.walls.internal;

import org.jspecify.annotations.NullMarked;

/** Floors, stairs, obstacles and exits, and how people find their way among them. */
@NullMarked
package dev.throng.models.navigation;

import org.jspecify.annotations.NullMarked;

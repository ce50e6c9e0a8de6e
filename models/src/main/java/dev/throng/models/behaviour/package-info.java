/** State machines and events, and the kinds of element from which they are built. */
@NullMarked
package dev.throng.models.behaviour;

import org.jspecify.annotations.NullMarked;

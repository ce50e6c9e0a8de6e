/** Where and when people appear: random placement, sources and start delays. */
@NullMarked
package dev.throng.models.people.internal;

import org.jspecify.annotations.NullMarked;

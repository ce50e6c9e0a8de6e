/** Ways to steer other than by the navigation mesh: roadmaps and guidance fields. */
@NullMarked
package dev.throng.models.steering.internal;

import org.jspecify.annotations.NullMarked;

/** Routes over a navigation mesh: shared searches, A*, and the funnel that turns a route into a direction. */
@NullMarked
package dev.throng.spatial.internal.route;

import org.jspecify.annotations.NullMarked;

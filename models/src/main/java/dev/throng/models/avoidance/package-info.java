/** Pedestrian models: how people keep out of each other's way. */
@NullMarked
package dev.throng.models.avoidance;

import org.jspecify.annotations.NullMarked;

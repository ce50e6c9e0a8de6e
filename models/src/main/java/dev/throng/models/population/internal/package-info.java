/** Who is there at the start: regular patterns of people, and profiles of traits to draw them from. */
@NullMarked
package dev.throng.models.population.internal;

import org.jspecify.annotations.NullMarked;

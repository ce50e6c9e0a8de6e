/** What changes people's preferred velocity or temper: terrain, formations, density and stress. */
@NullMarked
package dev.throng.models.modifiers;

import org.jspecify.annotations.NullMarked;

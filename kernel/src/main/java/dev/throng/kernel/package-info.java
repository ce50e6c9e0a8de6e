/** What a plug-in needs to take part in a step: the world, its stages and its random numbers. */
@NullMarked
package dev.throng.kernel;

import org.jspecify.annotations.NullMarked;

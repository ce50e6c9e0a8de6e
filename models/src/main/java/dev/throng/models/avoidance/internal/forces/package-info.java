/** The models that add up forces. Each has a class that declares it, a kernel for one lane, and a vector subclass of that kernel, which overrides its passes and repeats their operations in the same order. Not part of the public API. */
@NullMarked
package dev.throng.models.avoidance.internal.forces;

import org.jspecify.annotations.NullMarked;

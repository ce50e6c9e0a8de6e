/** The engine behind a world: scheduler, workers and handoffs. Not part of the public API. */
@NullMarked
package dev.throng.kernel.internal;

import org.jspecify.annotations.NullMarked;

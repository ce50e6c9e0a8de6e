/** The state machine on columns, events, and their built-in elements. */
@NullMarked
package dev.throng.models.behaviour.internal;

import org.jspecify.annotations.NullMarked;

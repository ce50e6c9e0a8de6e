/** A two-tier stadium made from parameters. */
@NullMarked
package dev.throng.models.stadium.internal;

import org.jspecify.annotations.NullMarked;

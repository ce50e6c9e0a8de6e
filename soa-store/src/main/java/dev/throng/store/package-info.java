/** Columns of per-agent values, kept outside the Java heap. */
@NullMarked
package dev.throng.store;

import org.jspecify.annotations.NullMarked;

/** Reads XML as people write it by hand, with line numbers and without any outside entity. */
@NullMarked
package dev.throng.io.internal.xml;

import org.jspecify.annotations.NullMarked;

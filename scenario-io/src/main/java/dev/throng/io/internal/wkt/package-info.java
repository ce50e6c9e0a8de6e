/** Areas in well-known text. */
@NullMarked
package dev.throng.io.internal.wkt;

import org.jspecify.annotations.NullMarked;

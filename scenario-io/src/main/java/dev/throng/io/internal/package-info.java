/** The seams at which file formats plug in. */
@NullMarked
package dev.throng.io.internal;

import org.jspecify.annotations.NullMarked;

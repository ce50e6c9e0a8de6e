/** Pictures of a run, seen from above. */
@NullMarked
package dev.throng.io.internal.picture;

import org.jspecify.annotations.NullMarked;

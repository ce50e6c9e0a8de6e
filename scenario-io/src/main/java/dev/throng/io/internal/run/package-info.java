/** Steps a simulation to its end and keeps what came of it. */
@NullMarked
package dev.throng.io.internal.run;

import org.jspecify.annotations.NullMarked;

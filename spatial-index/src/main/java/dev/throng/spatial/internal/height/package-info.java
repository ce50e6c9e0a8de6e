/** Height fields: their samples, smoothing and generated hills. Not part of the public API. */
@NullMarked
package dev.throng.spatial.internal.height;

import org.jspecify.annotations.NullMarked;

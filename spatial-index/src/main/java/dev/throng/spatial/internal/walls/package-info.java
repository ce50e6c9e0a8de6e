/** Wall segments, their index and line of sight. Not part of the public API. */
@NullMarked
package dev.throng.spatial.internal.walls;

import org.jspecify.annotations.NullMarked;

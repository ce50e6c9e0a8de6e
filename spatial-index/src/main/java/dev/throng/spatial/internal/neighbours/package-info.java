/** Who is near whom: the grid, the kd-tree, and the staging of neighbours for models. Not part of the public API. */
@NullMarked
package dev.throng.spatial.internal.neighbours;

import org.jspecify.annotations.NullMarked;

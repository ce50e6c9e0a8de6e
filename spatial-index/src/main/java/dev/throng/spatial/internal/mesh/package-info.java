/** The navigation mesh: convex cells on several levels, and how they are made from polygons. */
@NullMarked
package dev.throng.spatial.internal.mesh;

import org.jspecify.annotations.NullMarked;

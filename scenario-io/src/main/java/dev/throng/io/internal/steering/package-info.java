/** Menge's files for roadmaps and guidance fields. */
@NullMarked
package dev.throng.io.internal.steering;

import org.jspecify.annotations.NullMarked;

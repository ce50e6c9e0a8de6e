/** Navigation meshes that another tool has made, in place of floors. */
@NullMarked
package dev.throng.models.readymesh.internal;

import org.jspecify.annotations.NullMarked;

/** The native scenario format. It knows no element by name: the declarations drive it. */
@NullMarked
package dev.throng.io.internal.yaml;

import org.jspecify.annotations.NullMarked;

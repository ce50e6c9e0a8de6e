/** The command line: it parses, calls the library and prints. */
@NullMarked
package dev.throng.launcher.internal;

import org.jspecify.annotations.NullMarked;

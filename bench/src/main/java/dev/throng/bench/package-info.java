/** JMH benchmarks and the comparison with a peer. Not part of the public API; use {@code ./throng bench}. */
@NullMarked
package dev.throng.bench;

import org.jspecify.annotations.NullMarked;

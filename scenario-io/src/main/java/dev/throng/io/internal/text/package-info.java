/** What every reader shares: decoding text, reading numbers and times, and collecting problems. */
@NullMarked
package dev.throng.io.internal.text;

import org.jspecify.annotations.NullMarked;

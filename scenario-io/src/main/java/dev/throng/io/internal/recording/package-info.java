/** The recording of a run: compact, seekable and safe against a sudden end. See docs/recordings.md. */
@NullMarked
package dev.throng.io.internal.recording;

import org.jspecify.annotations.NullMarked;

/** The verification and validation suite: its tests, how they are run, and the report. */
@NullMarked
package dev.throng.studies.internal.validation;

import org.jspecify.annotations.NullMarked;

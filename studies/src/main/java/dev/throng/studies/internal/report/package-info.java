/** The report on one run. */
@NullMarked
package dev.throng.studies.internal.report;

import org.jspecify.annotations.NullMarked;

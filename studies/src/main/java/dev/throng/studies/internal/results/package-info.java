/** The measures of a run as CSV and JSON. */
@NullMarked
package dev.throng.studies.internal.results;

import org.jspecify.annotations.NullMarked;

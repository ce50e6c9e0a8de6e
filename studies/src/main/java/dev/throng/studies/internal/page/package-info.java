/** Self-contained HTML pages with tables and charts. Text is escaped; only {@link Html} is markup. */
@NullMarked
package dev.throng.studies.internal.page;

import org.jspecify.annotations.NullMarked;

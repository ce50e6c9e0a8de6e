/** Tables as people and spreadsheets save them. */
@NullMarked
package dev.throng.io.internal.csv;

import org.jspecify.annotations.NullMarked;

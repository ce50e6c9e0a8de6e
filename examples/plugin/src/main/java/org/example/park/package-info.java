/** An example plug-in, with six kinds of element. */
@NullMarked
package org.example.park;

import org.jspecify.annotations.NullMarked;

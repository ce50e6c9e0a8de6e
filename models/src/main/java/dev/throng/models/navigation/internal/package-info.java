/** The systems that keep people on the navigation mesh, choose their exits and steer them along routes. */
@NullMarked
package dev.throng.models.navigation.internal;

import org.jspecify.annotations.NullMarked;

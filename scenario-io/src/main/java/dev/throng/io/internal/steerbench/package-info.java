/** SteerBench's test cases. Their ground plane is x and z, which become x and y. */
@NullMarked
package dev.throng.io.internal.steerbench;

import org.jspecify.annotations.NullMarked;

/** Warm library calls on small graphs, as a layout engine makes them. */
@NullMarked
package dev.arcbreak.bench.library;

import org.jspecify.annotations.NullMarked;

/** Ranking a stream: cost, memory and speed. */
@NullMarked
package dev.arcbreak.bench.streamrank;

import org.jspecify.annotations.NullMarked;

/** The maximum directed cut of a stream: error, memory and speed. */
@NullMarked
package dev.arcbreak.bench.dicut;

import org.jspecify.annotations.NullMarked;

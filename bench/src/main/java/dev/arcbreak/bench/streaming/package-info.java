/** What the benchmarks of the streaming algorithms share. */
@NullMarked
package dev.arcbreak.bench.streaming;

import org.jspecify.annotations.NullMarked;

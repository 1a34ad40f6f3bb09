/** The benchmarks, which {@code bench/run} starts. */
@NullMarked
package dev.arcbreak.bench;

import org.jspecify.annotations.NullMarked;

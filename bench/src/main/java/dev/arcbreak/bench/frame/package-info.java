/** What all benchmarks share: timed processes, data files, result checks, tables and plots. */
@NullMarked
package dev.arcbreak.bench.frame;

import org.jspecify.annotations.NullMarked;

/** The readers and writers: their counts, their speed, and {@code acyclic} beside Graphviz's. */
@NullMarked
package dev.arcbreak.bench.formats;

import org.jspecify.annotations.NullMarked;

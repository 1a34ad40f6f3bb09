/** The experiments of the papers whose heuristics arcbreak implements. */
@NullMarked
package dev.arcbreak.bench.classic;

import org.jspecify.annotations.NullMarked;

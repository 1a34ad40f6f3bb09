/** The experiments of the papers whose algorithms arcbreak implements. */
@NullMarked
package dev.arcbreak.bench.papers;

import org.jspecify.annotations.NullMarked;

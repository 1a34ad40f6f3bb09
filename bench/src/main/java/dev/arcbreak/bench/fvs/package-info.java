/** Feedback vertex sets. */
@NullMarked
package dev.arcbreak.bench.fvs;

import org.jspecify.annotations.NullMarked;

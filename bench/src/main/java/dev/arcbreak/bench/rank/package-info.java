/** The time, stability and ranges of rankings. */
@NullMarked
package dev.arcbreak.bench.rank;

import org.jspecify.annotations.NullMarked;

/** Rankings against their targets. */
@NullMarked
package dev.arcbreak.bench.rank;

import org.jspecify.annotations.NullMarked;

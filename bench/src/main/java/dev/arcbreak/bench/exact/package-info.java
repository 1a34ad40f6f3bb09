/** What exact solving proves, and how soon beside igraph. */
@NullMarked
package dev.arcbreak.bench.exact;

import org.jspecify.annotations.NullMarked;

/** The measurements of each feature beside the default solver. */
@NullMarked
package dev.arcbreak.bench.features;

import org.jspecify.annotations.NullMarked;

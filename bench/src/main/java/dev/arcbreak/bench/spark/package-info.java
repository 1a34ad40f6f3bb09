/** The Spark job on a standalone cluster of this machine, run through its script. */
@NullMarked
package dev.arcbreak.bench.spark;

import org.jspecify.annotations.NullMarked;

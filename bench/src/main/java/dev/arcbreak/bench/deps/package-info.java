/** The deps command beside jdeps, on real jars. */
@NullMarked
package dev.arcbreak.bench.deps;

import org.jspecify.annotations.NullMarked;

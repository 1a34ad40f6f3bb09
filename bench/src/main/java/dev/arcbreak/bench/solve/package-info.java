/** The default solver's cut, time and bound beside published values and peers. */
@NullMarked
package dev.arcbreak.bench.solve;

import org.jspecify.annotations.NullMarked;

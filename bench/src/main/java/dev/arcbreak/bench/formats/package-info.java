/** The speed of the readers. */
@NullMarked
package dev.arcbreak.bench.formats;

import org.jspecify.annotations.NullMarked;

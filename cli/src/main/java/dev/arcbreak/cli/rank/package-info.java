/** The command {@code rank}. */
@NullMarked
package dev.arcbreak.cli.rank;

import org.jspecify.annotations.NullMarked;

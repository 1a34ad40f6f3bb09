/** The command that prints seeded random graphs. */
@NullMarked
package dev.arcbreak.cli.generate;

import org.jspecify.annotations.NullMarked;

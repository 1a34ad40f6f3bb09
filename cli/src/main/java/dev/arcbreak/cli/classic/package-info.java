/** The options of the published heuristics, and the command that compares them. */
@NullMarked
package dev.arcbreak.cli.classic;

import org.jspecify.annotations.NullMarked;

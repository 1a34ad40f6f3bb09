/** The solve and verify commands. */
@NullMarked
package dev.arcbreak.cli.solve;

import org.jspecify.annotations.NullMarked;

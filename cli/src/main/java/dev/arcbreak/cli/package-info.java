/** The entry point of the command line. */
@NullMarked
package dev.arcbreak.cli;

import org.jspecify.annotations.NullMarked;

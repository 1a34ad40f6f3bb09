/** The commands that read their input in passes, within a limit on memory. */
@NullMarked
package dev.arcbreak.cli.stream;

import org.jspecify.annotations.NullMarked;

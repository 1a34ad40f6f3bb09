/** The command {@code deps}. */
@NullMarked
package dev.arcbreak.cli.deps;

import org.jspecify.annotations.NullMarked;

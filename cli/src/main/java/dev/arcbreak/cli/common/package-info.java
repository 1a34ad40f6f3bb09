/** What the commands share: options, errors, terminal output, progress, signals and JSON. */
@NullMarked
package dev.arcbreak.cli.common;

import org.jspecify.annotations.NullMarked;

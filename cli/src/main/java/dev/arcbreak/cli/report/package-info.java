/** The option that writes the HTML page. */
@NullMarked
package dev.arcbreak.cli.report;

import org.jspecify.annotations.NullMarked;

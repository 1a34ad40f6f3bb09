/** The size of the HTML report, and the time to write it. */
@NullMarked
package dev.arcbreak.bench.report;

import org.jspecify.annotations.NullMarked;

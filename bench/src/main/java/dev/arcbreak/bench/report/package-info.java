/** The size of the HTML report, and the time to write and open it. */
@NullMarked
package dev.arcbreak.bench.report;

import org.jspecify.annotations.NullMarked;

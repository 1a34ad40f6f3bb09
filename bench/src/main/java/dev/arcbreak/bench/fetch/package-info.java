/** Downloads the graphs of the manifest, and checks them. */
@NullMarked
package dev.arcbreak.bench.fetch;

import org.jspecify.annotations.NullMarked;

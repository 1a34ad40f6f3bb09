/** Seeded random graphs for experiments. Start at {@link dev.arcbreak.generate.Generator}. */
package dev.arcbreak.generate;

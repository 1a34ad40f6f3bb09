/**
 * Published heuristics, for {@link dev.arcbreak.Solver#algorithm}. Start at {@link
 * dev.arcbreak.classic.Heuristics}.
 */
package dev.arcbreak.classic;

package dev.arcbreak.reduce;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;

/**
 * One reduction of a larger graph to a smaller one with the same optimum, less a fixed weight. It
 * holds neither graph, so that their memory can be freed.
 */
interface Step {
  /** Turns an order of the smaller graph into one of the larger, at the same cost. */
  int[] lift(int[] order);

  /** Turns an order of the larger graph into one of the smaller, at no more cost. */
  int[] project(int[] order);

  /**
   * Turns a packing of the smaller graph into one of the larger, adding the fixed weight's. Amounts
   * are over {@code denominator}. Cycles are left out once the result holds {@code sizeLimit} arcs.
   */
  Cycles liftCycles(Arcs larger, Arcs smaller, Cycles cycles, long denominator, int sizeLimit);

  record Outcome(Step step, Arcs smaller, long forcedWeight) {}
}

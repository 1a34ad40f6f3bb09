package dev.arcbreak.reduce;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;

/** One reduction of a larger graph to a smaller one with the same optimum, less a fixed weight. */
interface Step {
  /** A step that leaves every vertex and its number. */
  Step SAME_VERTICES =
      new Step() {
        @Override
        public int[] lift(int[] order) {
          return order;
        }

        @Override
        public int[] project(int[] order) {
          return order;
        }
      };

  /** Turns an order of the smaller graph into one of the larger, at the same cost. */
  int[] lift(int[] order);

  /** Turns an order of the larger graph into one of the smaller, at no more cost. */
  int[] project(int[] order);

  /** What a step returns; the graph is apart from it so that its memory can be freed. */
  record Outcome(Step step, Arcs smaller, long forcedWeight, CycleLift cycleLift) {}

  /** Turns a packing of the smaller graph into one of the larger, adding the fixed weight's. */
  interface CycleLift {
    /**
     * Lifts cycles whose amounts are over {@code denominator}, and leaves out those that come after
     * the result holds {@code sizeLimit} arcs.
     */
    Cycles lift(Cycles cycles, long denominator, int sizeLimit);
  }
}

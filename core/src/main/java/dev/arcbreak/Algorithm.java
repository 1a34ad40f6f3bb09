package dev.arcbreak;

/**
 * A way to order the vertices, for {@link Solver#algorithm}. The solver recounts the order on the
 * input graph, so an algorithm cannot return a cut that leaves a cycle.
 */
public interface Algorithm {
  /** Returns the name that results carry, such as {@code pagerank}. */
  String name();

  /**
   * Returns every vertex once; the arcs that do not point forward in that order are the cut.
   *
   * @throws UnsuitableGraphException if the algorithm cannot honour the graph's weights or kept
   *     arcs, or cannot finish at its size
   */
  int[] order(Digraph graph, Run run);

  /** What the solver's settings ask of one run. */
  interface Run {
    /** Returns the seed from which every random choice must follow. */
    long seed();

    /** Returns how many threads the run may use; the answer must not depend on it. */
    int threads();

    /**
     * Tells whether the time is up or the caller was interrupted; the algorithm should then return
     * the best order that it has. Any thread may ask.
     */
    boolean shouldStop();
  }
}

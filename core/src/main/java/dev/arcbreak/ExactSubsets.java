package dev.arcbreak;

import dev.arcbreak.engine.Optima;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.search.AllDigits;
import dev.arcbreak.search.SubsetSolver;
import java.math.BigDecimal;

/** Closes the gap that rounding leaves where weights have too many digits for a long. */
final class ExactSubsets {
  private ExactSubsets() {}

  /** Returns a proved optimum, or the solution itself if it is one or the graph is out of reach. */
  static Solution settle(Digraph graph, Solution found, Workers workers) {
    if (found.isOptimal() || graph.vertexCount() > SubsetSolver.MAX_VERTICES) {
      return found;
    }
    int[] best =
        AllDigits.bestOrder(graph.arcs(), graph::weight, graph::isKept, found.order(), workers);
    return best == null ? found : provedBy(graph, found, best);
  }

  /** Takes the bound from an order that is known to be optimal, and the order too if it must. */
  static Solution provedBy(Digraph graph, Solution found, int[] best) {
    BigDecimal optimum =
        graph.weights().sumOf(Orders.backwardArcs(graph.arcs(), Orders.ranksOf(best)));
    Certificate certificate = found.certificate().orElse(null);
    Solution bounded =
        new Solution(graph, found.order(), optimum, found.isMinimal(), certificate, Optima.NONE);
    return bounded.isOptimal() ? bounded : bounded.reordered(best);
  }
}

package dev.arcbreak.rank;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.ExactUnavailableException;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.rank.order.HeadToHead;
import dev.arcbreak.rank.order.Merits;
import dev.arcbreak.rank.order.TieBreak;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The best of the orders that are as good as a solver's, and the others beside it. */
final class Choice {
  private static final int MOST_ARCS_POLISHED_IN_A_HURRY = 50_000;

  private final Digraph graph;
  private final boolean exactWeights;
  private final BooleanSupplier stop;
  private final Solution solution;
  private final TieBreak ties;

  Choice(Field field, Solution found, boolean hurried, BooleanSupplier stop) {
    this.stop = stop;
    graph = field.results().graph();
    exactWeights = hasExactScaledWeights(graph);
    Merits merits = Merits.from(field.fit().strength());
    HeadToHead pairs = field.pairs();
    // Beside draws, the wins' weights may have been rounded.
    if (field.results().draws() > 0) {
      pairs = HeadToHead.of(graph, graph::scaledWeight);
    }
    TieBreak first = new TieBreak(exactWeights ? pairs : uncutPairs(graph, found), merits, stop);
    int[] order = first.choose(found.order(), hurried);
    // Making a large cut minimal again takes long, and cannot be stopped.
    boolean asItIs = hurried && graph.arcCount() > MOST_ARCS_POLISHED_IN_A_HURRY;
    solution = asItIs ? found.withOrder(order) : found.reordered(order);
    boolean unchanged = exactWeights || Arrays.equals(solution.cut(), found.cut());
    ties = unchanged ? first : new TieBreak(uncutPairs(graph, solution), merits, stop);
  }

  /** Scaled weights are rounded down, if at all, so they are exact if their sum is. */
  private static boolean hasExactScaledWeights(Digraph graph) {
    long sum = 0;
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      sum += graph.scaledWeight(arc);
    }
    return BigDecimal.valueOf(sum)
        .stripTrailingZeros()
        .unscaledValue()
        .equals(graph.totalWeight().stripTrailingZeros().unscaledValue());
  }

  /** Rounded weights cannot show that two cuts weigh the same, so the cut must stay as it is. */
  private static HeadToHead uncutPairs(Digraph graph, Solution found) {
    int[] place = Orders.ranksOf(found.order());
    return HeadToHead.of(graph, arc -> place[graph.from(arc)] < place[graph.to(arc)] ? 1 : 0);
  }

  /** Asks the exact solver for other cuts only if the orders nearby do not fill the list. */
  Outcome outcome(int limit, Supplier<Solver> solver) {
    int[] rivals = ties.otherWinners(solution.order());
    if (limit == 0) {
      return new Outcome(solution, solution, rivals, List.of(), false);
    }
    List<int[]> starts = new ArrayList<>(List.of(solution.order()));
    List<int[]> orders = ties.equalOrders(starts, limit + 1L);
    boolean allCuts = ties.isExact() && exactWeights;
    if (!allCuts
        && exactWeights
        && orders.size() <= limit
        && solution.isOptimal()
        && !stop.getAsBoolean()) {
      allCuts = addOtherOptima(solver.get().allOptima(limit + 1), starts);
      orders = ties.equalOrders(starts, limit + 1L);
    }
    boolean complete =
        allCuts && orders.size() <= limit && (ties.isExact() || !stop.getAsBoolean());
    return new Outcome(
        solution, solution, rivals, orders.subList(0, Math.min(limit, orders.size())), complete);
  }

  /** Adds an order for each optimal cut, and tells whether those were all. */
  private boolean addOtherOptima(Solver exact, List<int[]> orders) {
    Solution listed;
    try {
      listed = exact.solve(graph, solution.order());
    } catch (ExactUnavailableException withoutTheExactModule) {
      return false;
    }
    for (int[] cut : listed.optima()) {
      Digraph.Builder uncut = Digraph.builder().ensureVertices(graph.vertexCount());
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        if (Arrays.binarySearch(cut, arc) < 0) {
          uncut.addArc(graph.from(arc), graph.to(arc));
        }
      }
      orders.add(Arcbreak.solver().effort(0).solve(uncut.build(), solution.order()).order());
    }
    return listed.allListed();
  }
}

package dev.arcbreak.exact;

import dev.arcbreak.Digraph;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Answers by trying every order. */
final class BruteForce {
  private BruteForce() {}

  /** The cuts of all orders that are lightest and hold no other such cut. */
  static Set<List<Integer>> optimalCuts(Digraph graph) {
    Set<List<Integer>> cuts = new HashSet<>();
    collect(graph, new ArrayList<>(), cuts);
    BigDecimal least =
        cuts.stream().map(cut -> weight(graph, cut)).min(BigDecimal::compareTo).orElseThrow();
    cuts.removeIf(cut -> weight(graph, cut).compareTo(least) > 0);
    return cuts.stream()
        .filter(cut -> cuts.stream().filter(cut::containsAll).count() == 1)
        .collect(Collectors.toSet());
  }

  private static void collect(Digraph graph, List<Integer> order, Set<List<Integer>> cuts) {
    if (order.size() == graph.vertexCount()) {
      List<Integer> cut =
          IntStream.range(0, graph.arcCount())
              .filter(arc -> order.indexOf(graph.from(arc)) >= order.indexOf(graph.to(arc)))
              .boxed()
              .toList();
      if (cut.stream().noneMatch(graph::isKept)) {
        cuts.add(cut);
      }
    }
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (!order.contains(v)) {
        order.add(v);
        collect(graph, order, cuts);
        order.remove(order.size() - 1);
      }
    }
  }

  static BigDecimal weight(Digraph graph, List<Integer> cut) {
    return cut.stream().map(graph::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The least scaled weight, by the set of vertices that an order starts with. */
  static long optimum(Digraph graph) {
    long[] best = new long[1 << graph.vertexCount()];
    Arrays.fill(best, 1, best.length, Long.MAX_VALUE);
    for (int placed = 0; placed < best.length; placed++) {
      long[] ifNext = new long[graph.vertexCount()];
      int barred = best[placed] == Long.MAX_VALUE ? -1 : placed;
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        if ((placed >> graph.from(arc) & 1) == 0) {
          ifNext[graph.to(arc)] += graph.scaledWeight(arc);
          barred |= graph.isKept(arc) ? 1 << graph.to(arc) : 0;
        }
      }
      for (int v = 0; v < ifNext.length; v++) {
        if ((barred >> v & 1) == 0) {
          best[placed | 1 << v] = Math.min(best[placed | 1 << v], best[placed] + ifNext[v]);
        }
      }
    }
    return best[best.length - 1];
  }
}

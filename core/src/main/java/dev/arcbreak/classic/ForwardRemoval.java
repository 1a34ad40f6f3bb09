package dev.arcbreak.classic;

import dev.arcbreak.Algorithm;
import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;

/**
 * Removes the forward arcs of each vertex in turn until no cycle is left.
 *
 * <p>A vertex that has had its turn can lead only to earlier ones, so it lies on no cycle. The
 * cycles at each turn are therefore those among the vertices still to come, and no turn needs a
 * test of its own.
 */
final class ForwardRemoval {
  private ForwardRemoval() {}

  /** The arcs removed, in the order of their removal. */
  static int[] cut(Arcs arcs, int[] order, boolean skipCrossing, Algorithm.Run run) {
    Adjacency out = Adjacency.outOf(arcs);
    int[] rank = Orders.ranksOf(order);
    boolean[] onCycle = SuffixCycles.find(arcs, rank, skipCrossing, run);
    int turns = 0;
    for (int arc : IntList.where(onCycle.length, arc -> onCycle[arc])) {
      turns = Math.max(turns, 1 + Math.min(rank[arcs.from()[arc]], rank[arcs.to()[arc]]));
    }
    IntList removed = new IntList();
    for (int turn = 0; turn < turns; turn++) {
      int v = order[turn];
      for (int slot = out.start()[v]; slot < out.start()[v + 1]; slot++) {
        int arc = out.arc()[slot];
        if (rank[out.neighbour()[slot]] > turn && (!skipCrossing || onCycle[arc])) {
          removed.add(arc);
        }
      }
    }
    return removed.toArray();
  }
}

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
    int turns = turnsUntilAcyclic(out, order);
    boolean[] onCycle = skipCrossing ? SuffixCycles.find(arcs, rank, turns, run) : null;
    IntList removed = new IntList();
    for (int turn = 0; turn < turns; turn++) {
      int v = order[turn];
      for (int slot = out.start()[v]; slot < out.start()[v + 1]; slot++) {
        int arc = out.arc()[slot];
        if (rank[out.neighbour()[slot]] > turn && (onCycle == null || onCycle[arc])) {
          removed.add(arc);
        }
      }
    }
    return removed.toArray();
  }

  /** Drops each vertex at its turn, with the sources that follow; what stays holds a cycle. */
  private static int turnsUntilAcyclic(Adjacency out, int[] order) {
    int[] inDegree = new int[order.length];
    for (int head : out.neighbour()) {
      inDegree[head]++;
    }
    IntList dropping = new IntList();
    for (int v = 0; v < order.length; v++) {
      if (inDegree[v] == 0) {
        dropping.add(v);
      }
    }
    int left = order.length;
    for (int turn = 0; ; turn++) {
      for (; !dropping.isEmpty(); left--) {
        int v = dropping.removeLast();
        for (int slot = out.start()[v]; slot < out.start()[v + 1]; slot++) {
          if (--inDegree[out.neighbour()[slot]] == 0) {
            dropping.add(out.neighbour()[slot]);
          }
        }
      }
      if (left == 0) {
        return turn;
      }
      if (inDegree[order[turn]] > 0) {
        inDegree[order[turn]] = 0;
        dropping.add(order[turn]);
      }
    }
  }
}

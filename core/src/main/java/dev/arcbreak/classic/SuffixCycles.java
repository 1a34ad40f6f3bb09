package dev.arcbreak.classic;

import dev.arcbreak.Algorithm;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.StrongComponents;
import java.util.Arrays;

/**
 * Finds the arcs that lie on a cycle among the vertices from their earlier end onward.
 *
 * <p>The strong components of every suffix of an order would take quadratic time one by one. They
 * only merge as the suffix grows, so one binary search for all arcs at once finds the shortest
 * suffix in which each lies on a cycle, in O(m log n) time.
 */
final class SuffixCycles {
  /** So few take less time than it is worth to ask whether to stop. */
  private static final int FEW_ARCS = 256;

  private final Arcs arcs;
  private final Algorithm.Run run;
  private final boolean findsAll;
  private final int[] rank;

  private final int[] leader;
  private final int[] localId;
  private final boolean[] onCycle;
  private boolean stopped;

  private SuffixCycles(Arcs arcs, int[] rank, boolean findsAll, Algorithm.Run run) {
    this.run = run;
    this.findsAll = findsAll;
    this.arcs = arcs;
    this.rank = rank;

    leader = Orders.identity(rank.length);
    localId = new int[rank.length];
    Arrays.fill(localId, -1);
    onCycle = new boolean[arcs.count()];
  }

  /**
   * Finds all such arcs, or else only those of the shortest suffix that has any. A stopped run
   * takes the arcs that it has not settled to lie on one.
   */
  static boolean[] find(Arcs arcs, int[] rank, boolean all, Algorithm.Run run) {
    SuffixCycles search = new SuffixCycles(arcs, rank, all, run);
    search.narrow(-1, rank.length - 1, Orders.identity(arcs.count()));
    return search.onCycle;
  }

  /**
   * Settles arcs whose shortest suffixes begin at ranks from {@code low} to {@code high}; -1 stands
   * for none. The depth is logarithmic.
   */
  private void narrow(int low, int high, int[] ids) {
    if (ids.length == 0 || high < 0) {
      return;
    }
    stopped = stopped || (ids.length > FEW_ARCS && run.shouldStop());
    if (stopped || low == high) {
      for (int arc : ids) {
        onCycle[arc] = stopped || earlierRank(arc) == low;
        leader[leaderOf(arcs.from()[arc])] = leaderOf(arcs.to()[arc]);
      }
      return;
    }
    int middle = (low + high + 1) / 2;
    Groups halves = Groups.of(2, whetherCyclic(middle, ids));
    narrow(middle, high, Orders.pick(ids, halves.members(1)));
    if (findsAll || halves.size(1) == 0) {
      narrow(low, middle - 1, Orders.pick(ids, halves.members(0)));
    }
  }

  /** For each arc, 1 if it lies on a cycle of the suffix, and otherwise 0. */
  private int[] whetherCyclic(int suffix, int[] ids) {
    int[] inside = IntList.where(ids.length, i -> earlierRank(ids[i]) >= suffix);
    int[] from = new int[inside.length];
    int[] to = new int[inside.length];
    IntList met = new IntList();
    for (int i = 0; i < inside.length; i++) {
      from[i] = localIdOf(arcs.from()[ids[inside[i]]], met);
      to[i] = localIdOf(arcs.to()[ids[inside[i]]], met);
    }
    Arcs local = new Arcs(met.size(), from, to, null);
    while (!met.isEmpty()) {
      localId[met.removeLast()] = -1;
    }
    int[] cyclic = new int[ids.length];
    for (int i : StrongComponents.find(local).innerArcs(local)) {
      cyclic[inside[i]] = 1;
    }
    return cyclic;
  }

  private int localIdOf(int vertex, IntList met) {
    int v = leaderOf(vertex);
    if (localId[v] < 0) {
      localId[v] = met.size();
      met.add(v);
    }
    return localId[v];
  }

  private int earlierRank(int arc) {
    return Math.min(rank[arcs.from()[arc]], rank[arcs.to()[arc]]);
  }

  private int leaderOf(int vertex) {
    int v = vertex;
    while (leader[v] != v) {
      leader[v] = leader[leader[v]];
      v = leader[v];
    }
    return v;
  }
}

package dev.arcbreak.classic;

import dev.arcbreak.Algorithm;
import dev.arcbreak.graph.Arcs;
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
  private final int[] rank;
  private final int[] ids;
  private final int[] leader;
  private final int[] localId;
  private final boolean[] onCycle;
  private boolean stopped;

  private SuffixCycles(Arcs arcs, int[] rank, Algorithm.Run run) {
    this.run = run;
    this.arcs = arcs;
    this.rank = rank;
    ids = Orders.identity(arcs.count());
    leader = Orders.identity(rank.length);
    localId = new int[rank.length];
    Arrays.fill(localId, -1);
    onCycle = new boolean[arcs.count()];
  }

  /**
   * The suffix that begins at the rank {@code acyclicFrom} must have no cycle. A stopped run takes
   * the arcs that it has not settled to lie on one.
   */
  static boolean[] find(Arcs arcs, int[] rank, int acyclicFrom, Algorithm.Run run) {
    SuffixCycles search = new SuffixCycles(arcs, rank, run);
    search.narrow(-1, acyclicFrom - 1, 0, arcs.count());
    return search.onCycle;
  }

  /**
   * Settles the arcs {@code ids[first..end)}, whose shortest suffixes begin at ranks from {@code
   * low} to {@code high}; -1 stands for none. The depth is logarithmic.
   */
  private void narrow(int low, int high, int first, int end) {
    if (first == end || high < 0) {
      return;
    }
    stopped = stopped || (end - first > FEW_ARCS && run.shouldStop());
    if (stopped) {
      for (int i = first; i < end; i++) {
        onCycle[ids[i]] = true;
      }
      return;
    }
    if (low == high) {
      for (int i = first; i < end; i++) {
        onCycle[ids[i]] = earlierRank(ids[i]) == low;
        leader[leaderOf(arcs.from()[ids[i]])] = leaderOf(arcs.to()[ids[i]]);
      }
      return;
    }
    int middle = (low + high + 1) / 2;
    int split = gatherCyclic(middle, first, end);
    narrow(middle, high, first, split);
    narrow(low, middle - 1, split, end);
  }

  /** Moves to the front the arcs that lie on a cycle of the suffix, and returns where they end. */
  private int gatherCyclic(int suffix, int first, int end) {
    int count = 0;
    for (int i = first; i < end; i++) {
      if (earlierRank(ids[i]) >= suffix) {
        swap(i, first + count++);
      }
    }
    int[] from = new int[count];
    int[] to = new int[count];
    int vertices = 0;
    for (int i = 0; i < count; i++) {
      int tail = leaderOf(arcs.from()[ids[first + i]]);
      int head = leaderOf(arcs.to()[ids[first + i]]);
      localId[tail] = localId[tail] < 0 ? vertices++ : localId[tail];
      localId[head] = localId[head] < 0 ? vertices++ : localId[head];
      from[i] = localId[tail];
      to[i] = localId[head];
    }
    int[] component = StrongComponents.find(new Arcs(vertices, from, to, null)).of();
    int split = first;
    for (int i = 0; i < count; i++) {
      localId[leaderOf(arcs.from()[ids[first + i]])] = -1;
      localId[leaderOf(arcs.to()[ids[first + i]])] = -1;
      if (component[from[i]] == component[to[i]]) {
        swap(first + i, split++);
      }
    }
    return split;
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

  private void swap(int i, int j) {
    int id = ids[i];
    ids[i] = ids[j];
    ids[j] = id;
  }
}

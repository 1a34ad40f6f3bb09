package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;

/** Finds a best order of a tiny graph by dynamic programming over its sets of vertices. */
public final class SubsetSolver {
  /** Time and memory double with each vertex; this many take 8 MB and some 30 ms. */
  public static final int MAX_VERTICES = 20;

  /** Up to this many take less time than setting up a search. */
  public static final int INSTANT_VERTICES = 9;

  private final int vertexCount;
  private final int lowBits;

  /** By vertex, the weight of its arcs into each subset of the low vertices, and of the high. */
  private final long[][] intoLow;

  private final long[][] intoHigh;

  /** What each set costs in its best order. */
  private final long[] least;

  public SubsetSolver(Arcs arcs) {
    vertexCount = arcs.vertexCount();
    lowBits = vertexCount / 2;
    long[][] weight = new long[vertexCount][vertexCount];
    for (int arc = 0; arc < arcs.count(); arc++) {
      weight[arcs.from()[arc]][arcs.to()[arc]] += arcs.weight(arc);
    }
    intoLow = new long[vertexCount][];
    intoHigh = new long[vertexCount][];
    for (int v = 0; v < vertexCount; v++) {
      intoLow[v] = subsetSums(weight[v], 0, lowBits);
      intoHigh[v] = subsetSums(weight[v], lowBits, vertexCount - lowBits);
    }
    least = new long[1 << vertexCount];
    for (int set = 1; set < least.length; set++) {
      least[set] = leastCost(set);
    }
  }

  /** What {@link #bestOrder} costs, in the units of a work budget. */
  public static long work(int vertexCount) {
    return (long) vertexCount << vertexCount;
  }

  public static int[] bestOrder(Arcs arcs) {
    return new SubsetSolver(arcs).solve();
  }

  private static long[] subsetSums(long[] values, int first, int count) {
    long[] sums = new long[1 << count];
    for (int set = 1; set < sums.length; set++) {
      sums[set] = sums[set & (set - 1)] + values[first + Integer.numberOfTrailingZeros(set)];
    }
    return sums;
  }

  private int[] solve() {
    int[] order = new int[vertexCount];
    int set = least.length - 1;
    for (int place = vertexCount - 1; place >= 0; place--) {
      // Trying the highest vertex first keeps ties in the input's order.
      int v = vertexCount - 1;
      while (!canEnd(set, v, 0)) {
        v--;
      }
      order[place] = v;
      set ^= 1 << v;
    }
    return order;
  }

  /** Tells whether an order of the set that ends with the vertex comes this near to the best. */
  public boolean canEnd(int set, int v, long slack) {
    return (set >> v & 1) == 1 && costWithLast(set, v) - least[set] <= slack;
  }

  private long leastCost(int set) {
    long best = Long.MAX_VALUE;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      long excess = costWithLast(set, Integer.numberOfTrailingZeros(rest)) - best;
      best += excess & (excess >> 63); // The minimum, without a branch to mispredict.
    }
    return best;
  }

  private long costWithLast(int set, int v) {
    return least[set ^ 1 << v] + intoLow[v][set & (1 << lowBits) - 1] + intoHigh[v][set >> lowBits];
  }
}

package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;

/** Finds a best order of a tiny graph by dynamic programming over its sets of vertices. */
public final class SubsetSolver {
  /** Time and memory double with each vertex; this many take 8 MB and some 30 ms. */
  public static final int MAX_VERTICES = 20;

  private final int vertexCount;
  private final int lowBits;

  /** By vertex, the weight of its arcs into each subset of the low vertices, and of the high. */
  private final long[][] intoLow;

  private final long[][] intoHigh;

  private SubsetSolver(Arcs arcs) {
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
    long[] best = new long[1 << vertexCount];
    for (int set = 1; set < best.length; set++) {
      best[set] = leastCost(best, set);
    }
    int[] order = new int[vertexCount];
    int set = best.length - 1;
    for (int place = vertexCount - 1; place >= 0; place--) {
      // Trying the highest vertex first keeps ties in the input's order.
      int v = vertexCount - 1;
      while ((set >> v & 1) == 0 || costWithLast(best, set, v) != best[set]) {
        v--;
      }
      order[place] = v;
      set ^= 1 << v;
    }
    return order;
  }

  private long leastCost(long[] best, int set) {
    long least = Long.MAX_VALUE;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      long excess = costWithLast(best, set, Integer.numberOfTrailingZeros(rest)) - least;
      least += excess & (excess >> 63);
    }
    return least;
  }

  private long costWithLast(long[] best, int set, int v) {
    return best[set ^ 1 << v] + intoLow[v][set & (1 << lowBits) - 1] + intoHigh[v][set >> lowBits];
  }
}

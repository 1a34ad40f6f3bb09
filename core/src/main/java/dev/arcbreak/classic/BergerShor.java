package dev.arcbreak.classic;

import dev.arcbreak.graph.Arcs;

/** Gives up the lighter side of each vertex in turn, by placing it first or last of those left. */
final class BergerShor {
  private BergerShor() {}

  static int[] order(Arcs arcs) {
    // Vertices leave by ascending id, so an arc is still there only for its lower end.
    long[] surplus = new long[arcs.vertexCount()];
    for (int arc = 0; arc < arcs.count(); arc++) {
      int from = arcs.from()[arc];
      int to = arcs.to()[arc];
      surplus[Math.min(from, to)] += from < to ? arcs.weight(arc) : -arcs.weight(arc);
    }
    int[] order = new int[surplus.length];
    int left = 0;
    int right = order.length;
    for (int v = 0; v < order.length; v++) {
      order[surplus[v] > 0 ? left++ : --right] = v;
    }
    return order;
  }
}

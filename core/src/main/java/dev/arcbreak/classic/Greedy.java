package dev.arcbreak.classic;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.VertexQueue;

/**
 * Peels sinks, then sources, then the vertex with the greatest surplus of outgoing weight. Of equal
 * surpluses the oldest goes first, which cuts several per cent less than taking the newest.
 */
final class Greedy {
  private final Arcs arcs;
  private final Adjacency out;
  private final Adjacency in;
  private final int[] outDegree;
  private final int[] inDegree;
  private final long[] surplus;
  private final boolean[] placed;
  private final IntList sinks = new IntList();
  private final IntList sources = new IntList();
  private final VertexQueue bySurplus;

  private Greedy(Arcs arcs) {
    this.arcs = arcs;
    int n = arcs.vertexCount();
    out = Adjacency.outOf(arcs);
    in = Adjacency.into(arcs);
    outDegree = new int[n];
    inDegree = new int[n];
    placed = new boolean[n];
    surplus = new long[n];
    for (int arc = 0; arc < arcs.count(); arc++) {
      surplus[arcs.from()[arc]] += arcs.weight(arc);
      surplus[arcs.to()[arc]] -= arcs.weight(arc);
    }
    int greatestDegree = 0;
    for (int v = 0; v < n; v++) {
      outDegree[v] = out.degree(v);
      inDegree[v] = in.degree(v);
      greatestDegree = Math.max(greatestDegree, Math.max(outDegree[v], inDegree[v]));
    }
    long bound = arcs.isWeighted() ? Long.MAX_VALUE : greatestDegree;
    bySurplus = BucketQueue.orHeap(n, bound, arcs.count(), VertexQueue.Ties.OLDEST);
    for (int v = 0; v < n; v++) {
      bySurplus.set(v, -surplus[v]);
    }
    for (int v = n - 1; v >= 0; v--) {
      if (outDegree[v] == 0) {
        sinks.add(v);
      } else if (inDegree[v] == 0) {
        sources.add(v);
      }
    }
  }

  static int[] order(Arcs arcs) {
    return new Greedy(arcs).peel();
  }

  private int[] peel() {
    int[] order = new int[placed.length];
    int left = 0;
    int right = order.length;
    while (left < right) {
      boolean sink = !sinks.isEmpty();
      int v =
          sink ? sinks.removeLast() : sources.isEmpty() ? bySurplus.least() : sources.removeLast();
      if (!placed[v]) {
        placed[v] = true;
        order[sink ? --right : left++] = v;
        bySurplus.remove(v);
        detach(v, in, outDegree, -1, sinks);
        detach(v, out, inDegree, 1, sources);
      }
    }
    return order;
  }

  private void detach(int v, Adjacency side, int[] farDegree, int sign, IntList exhausted) {
    for (int slot = side.start()[v]; slot < side.start()[v + 1]; slot++) {
      int u = side.neighbour()[slot];
      if (!placed[u]) {
        surplus[u] += sign * arcs.weight(side.arc()[slot]);
        bySurplus.set(u, -surplus[u]);
        if (--farDegree[u] == 0) {
          exhausted.add(u);
        }
      }
    }
  }
}

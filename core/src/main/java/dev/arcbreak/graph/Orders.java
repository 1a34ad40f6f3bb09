package dev.arcbreak.graph;

/** An <em>order</em> lists the vertices; its inverse, the <em>ranks</em>, gives their places. */
public final class Orders {
  private Orders() {}

  public static int[] identity(int count) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      order[i] = i;
    }
    return order;
  }

  /** Inverts a permutation, so it also turns ranks into an order. */
  public static int[] ranksOf(int[] order) {
    int[] rank = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
    }
    return rank;
  }

  /** The weight of the arcs that do not point forward. */
  public static long cost(Arcs arcs, int[] rank) {
    int[] from = arcs.from();
    int[] to = arcs.to();
    long cost = 0;
    for (int arc = 0; arc < from.length; arc++) {
      cost += rank[from[arc]] >= rank[to[arc]] ? arcs.weight(arc) : 0;
    }
    return cost;
  }

  /** The ids of the arcs that do not point forward, ascending. */
  public static int[] backwardArcs(Arcs arcs, int[] rank) {
    int[] from = arcs.from();
    int[] to = arcs.to();
    IntList backward = new IntList();
    for (int arc = 0; arc < from.length; arc++) {
      if (rank[from[arc]] >= rank[to[arc]]) {
        backward.add(arc);
      }
    }
    return backward.toArray();
  }
}

package dev.arcbreak.graph;

import java.util.Arrays;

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

  /** Appends the vertices that an order lacks, and refuses one that is no order of this graph. */
  public static int[] completed(int[] partial, int vertexCount) {
    boolean[] listed = new boolean[vertexCount];
    for (int v : partial) {
      if (v < 0 || v >= vertexCount || listed[v]) {
        throw new IllegalArgumentException(
            "the order repeats vertex " + v + ", or the graph lacks it");
      }
      listed[v] = true;
    }
    int[] order = Arrays.copyOf(partial, vertexCount);
    int filled = partial.length;
    for (int v = 0; v < vertexCount; v++) {
      if (!listed[v]) {
        order[filled++] = v;
      }
    }
    return order;
  }

  /** Renames the vertices, leaving out those whose new id is negative; {@code count} remain. */
  public static int[] translate(int[] order, int[] newId, int count) {
    int[] translated = new int[count];
    int filled = 0;
    for (int v : order) {
      if (newId[v] >= 0) {
        translated[filled++] = newId[v];
      }
    }
    return translated;
  }

  /** The weight of the arcs that do not point forward. */
  public static long cost(Arcs arcs, int[] rank) {
    int[] from = arcs.from();
    int[] to = arcs.to();
    long cost = 0;
    for (int arc = 0; arc < from.length; arc++) {
      cost += arcs.weight(arc) & ((long) rank[to[arc]] - rank[from[arc]] - 1) >> 63;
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

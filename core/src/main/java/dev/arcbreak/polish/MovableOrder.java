package dev.arcbreak.polish;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.PathFinder;

/** An order of a graph with its adjacency, in which one cut arc can be traded for another. */
final class MovableOrder {
  /** Sorting a vertex into its new place takes as long as looking at this many arcs. */
  private static final int ARCS_PER_SORTED_VERTEX = 4;

  private final Arcs arcs;
  private final Adjacency out;
  private final Adjacency in;
  private final int[] order;
  private final int[] rank;
  private final boolean[] seen;
  private final IntList descendants = new IntList();
  private final IntList ancestors = new IntList();
  private final IntList places = new IntList();
  private long work;

  MovableOrder(Arcs arcs, int[] order) {
    this.arcs = arcs;
    out = Adjacency.outOf(arcs);
    in = Adjacency.into(arcs);
    this.order = order.clone();
    rank = Orders.ranksOf(order);
    seen = new boolean[order.length];
  }

  Arcs arcs() {
    return arcs;
  }

  int[] order() {
    return order;
  }

  int[] rank() {
    return rank;
  }

  PathFinder newPathFinder() {
    return new PathFinder(arcs, out, in, rank);
  }

  /** How many arcs all trades so far have looked at. */
  long work() {
    return work;
  }

  boolean isCut(int arc) {
    return rank[arcs.from()[arc]] >= rank[arcs.to()[arc]];
  }

  /**
   * Turns the arc forward, and no forward arc but {@code sacrificed} backward: the ancestors of its
   * tail and the descendants of its head trade places, as in Pearce and Kelly's method.
   */
  void restore(int arc, int sacrificed) {
    int tail = rank[arcs.from()[arc]];
    int head = rank[arcs.to()[arc]];
    places.clear();
    collect(descendants, out, head, tail, sacrificed);
    collect(ancestors, in, tail, head, sacrificed);
    places.sort();
    for (int i = 0; i < places.size(); i++) {
      int v = i < ancestors.size() ? ancestors.get(i) : descendants.get(i - ancestors.size());
      rank[v] = places.get(i);
      order[rank[v]] = v;
      seen[v] = false;
    }
  }

  /** Lists in order the vertices that forward arcs join to one place, on the way to another. */
  private void collect(IntList found, Adjacency side, int origin, int limit, int sacrificed) {
    int direction = limit > origin ? 1 : -1;
    found.clear();
    found.add(origin);
    for (int i = 0; i < found.size(); i++) {
      int here = found.get(i);
      int v = order[here];
      work += side.degree(v) + ARCS_PER_SORTED_VERTEX;
      for (int slot = side.start()[v]; slot < side.start()[v + 1]; slot++) {
        int u = side.neighbour()[slot];
        boolean between = (rank[u] - here) * direction > 0 && (limit - rank[u]) * direction > 0;
        if (between && !seen[u] && side.arc()[slot] != sacrificed) {
          seen[u] = true;
          found.add(rank[u]);
        }
      }
    }
    found.sort();
    for (int i = 0; i < found.size(); i++) {
      places.add(found.get(i));
      found.set(i, order[found.get(i)]);
    }
  }
}

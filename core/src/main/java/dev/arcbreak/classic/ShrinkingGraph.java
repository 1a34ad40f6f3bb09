package dev.arcbreak.classic;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;

/** A graph that loses arcs one at a time. */
final class ShrinkingGraph {
  final ArcLists out;
  final ArcLists in;
  private final Arcs arcs;
  private final boolean[] removed;

  /** The number of the last search that reached each vertex. */
  private final int[] seenBy;

  private int searches;

  ShrinkingGraph(Arcs arcs) {
    this.arcs = arcs;
    out = new ArcLists(Adjacency.outOf(arcs));
    in = new ArcLists(Adjacency.into(arcs));
    removed = new boolean[arcs.count()];
    seenBy = new int[arcs.vertexCount()];
  }

  void remove(int arc) {
    removed[arc] = true;
    out.remove(arcs.from()[arc], arc);
    in.remove(arcs.to()[arc], arc);
  }

  /** A plain search, which costs less than the one iteration of PageRank that came before it. */
  boolean reaches(int source, int target) {
    IntList reached = new IntList();
    reached.add(source);
    seenBy[source] = ++searches;
    for (int i = 0; i < reached.size() && seenBy[target] != searches; i++) {
      int v = reached.get(i);
      for (int slot = out.start[v]; slot < out.end[v]; slot++) {
        if (seenBy[out.neighbour[slot]] != searches) {
          seenBy[out.neighbour[slot]] = searches;
          reached.add(out.neighbour[slot]);
        }
      }
    }
    return seenBy[target] == searches;
  }

  /**
   * Brings a removed arc back with another head, which must have lost an arc. It changes the graph
   * that was given.
   */
  void redirect(int arc, int head) {
    removed[arc] = false;
    arcs.to()[arc] = head;
    out.add(arcs.from()[arc], arc, head);
    in.add(head, arc, arcs.from()[arc]);
  }

  Subgraph remaining() {
    int[] ids = IntList.where(removed.length, arc -> !removed[arc]);
    return new Subgraph(arcs.select(ids), ids);
  }
}

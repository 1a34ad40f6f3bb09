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
  private final Search search;

  ShrinkingGraph(Arcs arcs) {
    this.arcs = arcs;
    out = new ArcLists(Adjacency.outOf(arcs));
    in = new ArcLists(Adjacency.into(arcs));
    removed = new boolean[arcs.count()];
    search = new Search(out, in, null);
  }

  void remove(int arc) {
    removed[arc] = true;
    out.remove(arcs.from()[arc], arc);
    in.remove(arcs.to()[arc], arc);
  }

  boolean reaches(int source, int target) {
    return search.finds(source, target);
  }

  Arcs remaining() {
    IntList ids = new IntList();
    for (int arc = 0; arc < removed.length; arc++) {
      if (!removed[arc]) {
        ids.add(arc);
      }
    }
    return arcs.select(ids.toArray());
  }
}

package dev.arcbreak.classic;

import dev.arcbreak.Digraph;
import dev.arcbreak.UnsuitableGraphException;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;

/** Checks what a heuristic is given, and drops the self-loops, which every order cuts. */
final class Inputs {
  private Inputs() {}

  static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }

  /** For a heuristic that honours weights. Equal weights come back as none. */
  static Arcs weighted(Digraph graph, String name) {
    if (graph.keptArcs().length > 0) {
      throw new UnsuitableGraphException(
          name + " cannot keep arcs; use the default algorithm, or keep none");
    }
    IntList ids = new IntList();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (graph.from(arc) != graph.to(arc)) {
        ids.add(arc);
      }
    }
    int[] from = new int[ids.size()];
    int[] to = new int[ids.size()];
    long[] weights = weighAlike(graph, ids) ? null : new long[ids.size()];
    for (int i = 0; i < from.length; i++) {
      from[i] = graph.from(ids.get(i));
      to[i] = graph.to(ids.get(i));
      if (weights != null) {
        weights[i] = graph.scaledWeight(ids.get(i));
      }
    }
    return new Arcs(graph.vertexCount(), from, to, weights);
  }

  /** For a heuristic that can only count arcs. */
  static Arcs unweighted(Digraph graph, String name) {
    Arcs arcs = weighted(graph, name);
    if (arcs.isWeighted()) {
      throw new UnsuitableGraphException(
          name + " cannot honour weights; solve the graph unweighted, or use another algorithm");
    }
    return arcs;
  }

  private static boolean weighAlike(Digraph graph, IntList ids) {
    for (int i = 1; graph.isWeighted() && i < ids.size(); i++) {
      if (graph.scaledWeight(ids.get(i)) != graph.scaledWeight(ids.get(0))) {
        return false;
      }
    }
    return true;
  }
}

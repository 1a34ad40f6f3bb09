package dev.arcbreak.classic;

import dev.arcbreak.Digraph;
import dev.arcbreak.UnsuitableGraphException;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import java.util.Arrays;

/** Checks what a heuristic is given, and drops the self-loops, which every order cuts. */
final class Inputs {
  private Inputs() {}

  /** For a heuristic that honours weights. Equal weights come back as none. */
  static Arcs weighted(Digraph graph, String name) {
    if (graph.keptArcs().length > 0) {
      throw new UnsuitableGraphException(
          name + " cannot keep arcs; use the default algorithm, or keep none");
    }
    int[] ids = IntList.where(graph.arcCount(), arc -> graph.from(arc) != graph.to(arc));
    boolean alike =
        !graph.isWeighted()
            || Arrays.stream(ids)
                .allMatch(arc -> graph.scaledWeight(arc) == graph.scaledWeight(ids[0]));
    Arcs arcs = Arcs.blank(graph.vertexCount(), ids.length, 1);
    for (int i = 0; i < ids.length; i++) {
      arcs.set(i, graph.from(ids[i]), graph.to(ids[i]), alike ? 1 : graph.scaledWeight(ids[i]));
    }
    return arcs;
  }

  /** For a heuristic that can only count arcs. */
  static Arcs unweighted(Arcs arcs, String name) {
    if (arcs.isWeighted()) {
      throw new UnsuitableGraphException(
          name + " cannot honour weights; solve the graph unweighted, or use another algorithm");
    }
    return arcs;
  }
}

package dev.arcbreak.fvs;

import static dev.arcbreak.fvs.EditableGraph.NONE;

import dev.arcbreak.graph.IntList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/**
 * The funnels of Xiao and Nagamochi (2013). All neighbours of a vertex are its partners, and all
 * but one, the <em>spout</em>, are partners of each other: the <em>rim</em>. Some optimum removes
 * just one of the vertex and its spout, and the spout need stay only if a vertex of the rim does.
 * So each vertex of the rim takes on the spout's arcs, and the two leave the graph at the price of
 * one.
 *
 * <p>The paper has neither weights nor one-way arcs. Here the two must cost the same, and the rim
 * no more. The spout or the rim may have one-way arcs, but not both, which would join into false
 * cycles.
 */
final class Funnels {
  private static final int LARGEST_RIM = 16;

  private final EditableGraph graph;
  private final VertexCosts costs;

  private record Fold(int vertex, int spout, int[] rim) {}

  /** The latest first. */
  private final Deque<Fold> folds = new ArrayDeque<>();

  Funnels(EditableGraph graph, VertexCosts costs) {
    this.graph = graph;
    this.costs = costs;
  }

  /** The spout that makes this vertex a funnel, or none. */
  int spoutOf(int vertex) {
    if (!graph.isPlain(vertex) || graph.out.degree(vertex) > LARGEST_RIM + 1) {
      return NONE;
    }
    int[] around = graph.out.neighbours(vertex);
    for (int i = 1; i < around.length; i++) {
      for (int j = 0; j < i; j++) {
        if (!graph.arePartners(around[i], around[j])) {
          // The spout's arcs are copied, so the one with fewer is tried first.
          boolean fewer = graph.out.degree(around[i]) < graph.out.degree(around[j]);
          int[] suspects = {around[fewer ? i : j], around[fewer ? j : i]};
          return Arrays.stream(suspects)
              .filter(spout -> isFunnel(vertex, spout, around))
              .findFirst()
              .orElse(NONE);
        }
      }
    }
    return NONE;
  }

  private boolean isFunnel(int vertex, int spout, int[] around) {
    for (int i = 0; i < around.length; i++) {
      int rim = around[i];
      if (!costs.isNoDearer(rim, vertex)
          || !(graph.isPlain(spout)
              || graph.isPlain(rim)
              || rim == spout
              || graph.arePartners(rim, spout))) {
        return false;
      }
      for (int j = 0; j < i; j++) {
        if (rim != spout && around[j] != spout && !graph.arePartners(rim, around[j])) {
          return false;
        }
      }
    }
    return costs.isNoDearer(vertex, spout);
  }

  /**
   * Hands the spout's arcs to the rim, which gives the spout's partners there a loop. The caller
   * must then remove the spout and let the vertex stay.
   */
  void fold(int vertex, int spout) {
    int[] rim = IntList.filter(graph.out.neighbours(vertex), far -> far != spout);
    int[] successors = graph.out.neighbours(spout);
    int[] predecessors = graph.in.neighbours(spout);
    for (int heir : rim) {

      if (graph.arePartners(heir, spout)) {
        graph.add(heir, heir);
      } else {
        Arrays.stream(successors).forEach(far -> graph.add(heir, far));
        Arrays.stream(predecessors).forEach(far -> graph.add(far, heir));
      }
    }
    folds.push(new Fold(vertex, spout, rim));
  }

  /** Lets each vertex go in place of its spout where a vertex of its rim stays. */
  void unfold(BitSet removed) {
    for (Fold fold : folds) {
      if (!Arrays.stream(fold.rim()).allMatch(removed::get)) {
        removed.set(fold.vertex());
        removed.clear(fold.spout());
      }
    }
  }
}

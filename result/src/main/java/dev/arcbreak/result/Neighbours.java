package dev.arcbreak.result;

import dev.arcbreak.Digraph;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** The far ends of chosen arcs: those of v fill the list from start[v] up to start[v + 1]. */
record Neighbours(int[] start, int[] list) {
  static Neighbours of(
      Digraph graph, IntPredicate chosen, IntUnaryOperator near, IntUnaryOperator far) {
    int links = graph.arcCount() + graph.precedenceCount();
    int[] start = new int[graph.vertexCount() + 1];
    for (int arc = 0; arc < links; arc++) {
      start[near.applyAsInt(arc)] += chosen.test(arc) ? 1 : 0;
    }
    Arrays.parallelPrefix(start, Integer::sum);
    int[] list = new int[start[graph.vertexCount()]];
    for (int arc = 0; arc < links; arc++) {
      if (chosen.test(arc)) {
        list[--start[near.applyAsInt(arc)]] = far.applyAsInt(arc);
      }
    }
    return new Neighbours(start, list);
  }
}

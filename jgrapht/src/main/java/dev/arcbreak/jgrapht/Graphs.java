package dev.arcbreak.jgrapht;

import dev.arcbreak.ObjectGraph;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;

/** Hands a JGraphT graph to the solver. */
final class Graphs {
  private Graphs() {}

  static <V, E> ObjectGraph.Builder<V, E> builderOf(Graph<V, E> graph) {
    GraphTests.requireDirected(graph);
    return ObjectGraph.<V, E>builder(graph.edgeSet(), graph::getEdgeSource, graph::getEdgeTarget)
        .vertices(graph.vertexSet());
  }
}

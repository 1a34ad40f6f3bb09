package dev.arcbreak;

import java.util.List;

/**
 * A {@link VertexSolution} in the caller's own objects.
 *
 * @param <V> the vertices
 * @param <A> the arcs
 */
public final class VertexResult<V, A> extends ObjectAnswer<V, A, VertexSolution> {
  private final List<V> removed;

  VertexResult(ObjectGraph<V, A> graph, VertexSolution solution) {
    super(graph, solution);
    removed = graph.verticesOf(solution.removed());
  }

  /** Returns the vertices to remove, in the graph's order. */
  public List<V> removed() {
    return removed;
  }

  /**
   * Returns a shortest cycle that putting a removed vertex back would close, beginning there.
   *
   * @throws IllegalArgumentException if the vertex is not removed
   * @see VertexSolution#cycleClosedBy
   */
  public List<A> cycleClosedBy(V vertex) {
    return graph().arcsOf(solution().cycleClosedBy(graph().knownId(vertex)));
  }
}

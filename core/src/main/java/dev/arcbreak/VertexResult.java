package dev.arcbreak;

import java.math.BigDecimal;
import java.util.List;

/**
 * A {@link VertexSolution} in the caller's own objects.
 *
 * @param <V> the vertices
 * @param <A> the arcs
 */
public final class VertexResult<V, A> {
  private final ObjectGraph<V, A> graph;
  private final VertexSolution solution;
  private final List<V> removed;
  private final List<V> order;

  VertexResult(ObjectGraph<V, A> graph, VertexSolution solution) {
    this.graph = graph;
    this.solution = solution;
    removed = graph.verticesOf(solution.removed());
    order = graph.verticesOf(solution.order());
  }

  /** Returns the graph that was solved. */
  public ObjectGraph<V, A> graph() {
    return graph;
  }

  /** Returns the vertices to remove, in the graph's order. */
  public List<V> removed() {
    return removed;
  }

  /** Returns the remaining vertices; every arc among them points forward in this order. */
  public List<V> order() {
    return order;
  }

  /** Returns the exact weight of the removed vertices. */
  public BigDecimal weight() {
    return solution.weight();
  }

  /** Returns a weight that no answer can go below. */
  public BigDecimal lowerBound() {
    return solution.lowerBound();
  }

  /** Tells whether the bound meets the weight, which proves that no answer is lighter. */
  public boolean isOptimal() {
    return solution.isOptimal();
  }

  /**
   * Returns a shortest cycle that putting a removed vertex back would close, beginning there.
   *
   * @throws IllegalArgumentException if the vertex is not removed
   * @see VertexSolution#cycleClosedBy
   */
  public List<A> cycleClosedBy(V vertex) {
    return graph.arcsOf(solution.cycleClosedBy(graph.knownId(vertex)));
  }

  /** Returns the full answer, in which ids are places in the graph's lists. */
  public VertexSolution solution() {
    return solution;
  }

  @Override
  public String toString() {
    return solution.toString();
  }
}

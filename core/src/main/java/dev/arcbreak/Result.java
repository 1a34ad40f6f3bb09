package dev.arcbreak;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A {@link Solution} in the caller's own objects.
 *
 * @param <V> the vertices
 * @param <A> the arcs
 */
public final class Result<V, A> {
  private final ObjectGraph<V, A> graph;
  private final Solution solution;
  private final List<V> order;
  private final List<A> cut;
  private final Map<A, Integer> idOfCutArc = new HashMap<>();

  Result(ObjectGraph<V, A> graph, Solution solution) {
    this.graph = graph;
    this.solution = solution;
    order = graph.verticesOf(solution.order());
    cut = graph.arcsOf(solution.cut());
  }

  /** Returns the graph that was solved. */
  public ObjectGraph<V, A> graph() {
    return graph;
  }

  /** Returns every vertex once; all arcs but the cut ones point forward in this order. */
  public List<V> order() {
    return order;
  }

  /** Returns the arcs to remove, in the input's order. */
  public List<A> cut() {
    return cut;
  }

  /** Returns the exact weight of the cut. */
  public BigDecimal weight() {
    return solution.weight();
  }

  /** Returns a weight that no cut can go below. */
  public BigDecimal lowerBound() {
    return solution.lowerBound();
  }

  /** Tells whether the bound meets the weight, which proves that no cut is lighter. */
  public boolean isOptimal() {
    return solution.isOptimal();
  }

  /**
   * Returns a shortest cycle that restoring a cut arc would close, beginning with that arc. Where
   * the cycle leads through a precedence, the list has a gap.
   *
   * @throws IllegalArgumentException if the arc is not cut
   * @see Solution#cycleClosedBy
   */
  public List<A> cycleClosedBy(A arc) {
    Integer id;
    synchronized (idOfCutArc) {
      if (idOfCutArc.isEmpty()) {
        for (int cutArc : solution.cut()) {
          idOfCutArc.putIfAbsent(graph.arcs().get(cutArc), cutArc);
        }
      }
      id = idOfCutArc.get(arc);
    }
    if (id == null) {
      throw new IllegalArgumentException(arc + " is not cut");
    }
    return graph.arcsOf(solution.cycleClosedBy(id));
  }

  /** Returns the full answer, in which an arc's id is its place in the input. */
  public Solution solution() {
    return solution;
  }

  @Override
  public String toString() {
    return solution.toString();
  }
}

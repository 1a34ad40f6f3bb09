package dev.arcbreak;

import java.math.BigDecimal;
import java.util.List;

/**
 * A {@link Solution} in the caller's own objects.
 *
 * @param <V> the vertices
 * @param <A> the arcs
 */
public final class Result<V, A> {
  private final Solution solution;
  private final List<V> order;
  private final List<A> cut;

  Result(Solution solution, List<V> order, List<A> cut) {
    this.solution = solution;
    this.order = order;
    this.cut = cut;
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

  /** Returns the full answer, in which an arc's id is its place in the input. */
  public Solution solution() {
    return solution;
  }

  @Override
  public String toString() {
    return solution.toString();
  }
}

package dev.arcbreak;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * An {@link Answer} in the caller's own objects. Immutable and safe to share between threads.
 *
 * @param <V> the vertices
 * @param <A> the arcs
 * @param <S> the same answer in ids
 */
public abstract class ObjectAnswer<V, A, S extends Answer> {
  private final ObjectGraph<V, A> graph;
  private final S solution;
  private final List<V> order;

  ObjectAnswer(ObjectGraph<V, A> graph, S solution) {
    this.graph = graph;
    this.solution = solution;
    order = graph.verticesOf(solution.order);
  }

  /** Shares another's content, for an adapter that adds a view in its own library's types. */
  protected ObjectAnswer(ObjectAnswer<V, A, S> other) {
    graph = other.graph;
    solution = other.solution;
    order = other.order;
  }

  /** Returns the graph that was solved. */
  public ObjectGraph<V, A> graph() {
    return graph;
  }

  /** Returns the vertices that remain; each arc that remains points forward in this order. */
  public List<V> order() {
    return order;
  }

  /** Returns the exact weight of what is taken out. */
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
   * Returns the evidence for the bound, if {@link Solver#certificate} asked for it. Its ids are
   * places in {@link ObjectGraph#arcs()}.
   */
  public Optional<Certificate> certificate() {
    return solution.certificate();
  }

  /** Returns the same answer in ids, which are places in the graph's lists. */
  public S solution() {
    return solution;
  }

  @Override
  public String toString() {
    return solution.toString();
  }
}

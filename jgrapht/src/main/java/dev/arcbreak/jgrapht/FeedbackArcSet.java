package dev.arcbreak.jgrapht;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.KeptCycleException;
import dev.arcbreak.ObjectAnswer;
import dev.arcbreak.Result;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jgrapht.Graph;

/**
 * A light set of edges whose removal leaves a JGraphT graph acyclic.
 *
 * <p>Any directed graph is accepted, with loops and multiple edges. An edge weighs what {@link
 * Graph#getEdgeWeight} says, which is 1 in an unweighted graph; wrap a graph in {@code
 * AsUnweightedGraph} or {@code AsWeightedGraph} to change that. Quality and time are those of the
 * {@link Solver}. The answer is immutable, and later changes to the graph do not affect it.
 *
 * @param <V> the vertices
 * @param <E> the edges
 */
public final class FeedbackArcSet<V, E> extends ObjectAnswer<V, E, Solution> {
  private final Result<V, E> result;
  private final Set<E> cut;

  private FeedbackArcSet(Result<V, E> result) {
    super(result);
    this.result = result;
    cut = Collections.unmodifiableSet(new LinkedHashSet<>(result.cut()));
  }

  /**
   * Solves a graph with the default solver.
   *
   * @throws IllegalArgumentException if the graph is not directed, or a weight is negative or not
   *     finite
   */
  public static <V, E> FeedbackArcSet<V, E> of(Graph<V, E> graph) {
    return of(graph, Arcbreak.solver());
  }

  /** Solves a graph as {@link #of(Graph)} does, with the given solver. */
  public static <V, E> FeedbackArcSet<V, E> of(Graph<V, E> graph, Solver solver) {
    return of(graph, solver, edge -> false);
  }

  /**
   * Solves a graph as {@link #of(Graph, Solver)} does, never cutting an edge that {@code kept}
   * accepts.
   *
   * @throws KeptCycleException if kept edges form a cycle; it names them by their place in {@link
   *     Graph#edgeSet()}
   */
  public static <V, E> FeedbackArcSet<V, E> of(
      Graph<V, E> graph, Solver solver, Predicate<? super E> kept) {
    return new FeedbackArcSet<>(
        solver.solve(Graphs.builderOf(graph).weights(graph::getEdgeWeight).keep(kept).build()));
  }

  /** Returns the edges to remove, in the order of {@link Graph#edgeSet()}. */
  public Set<E> cut() {
    return cut;
  }

  /**
   * Returns a shortest cycle that restoring a cut edge would close, beginning with that edge. It is
   * empty if there is none, which only a cut that is not minimal allows.
   *
   * @throws IllegalArgumentException if the edge is not cut
   */
  public List<E> cycleClosedBy(E edge) {
    return result.cycleClosedBy(edge);
  }
}

package dev.arcbreak.jgrapht;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.KeptCycleException;
import dev.arcbreak.ObjectAnswer;
import dev.arcbreak.Solver;
import dev.arcbreak.VertexResult;
import dev.arcbreak.VertexSolution;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jgrapht.Graph;

/**
 * A light set of vertices whose removal leaves a JGraphT graph acyclic.
 *
 * <p>Any directed graph is accepted, with loops and multiple edges, whose weights play no part.
 * Quality and time are those of the {@link Solver}. The answer is immutable, and later changes to
 * the graph do not affect it.
 *
 * @param <V> the vertices
 * @param <E> the edges
 */
public final class FeedbackVertexSet<V, E> extends ObjectAnswer<V, E, VertexSolution> {
  private final VertexResult<V, E> result;
  private final Set<V> removed;

  private FeedbackVertexSet(VertexResult<V, E> result) {
    super(result);
    this.result = result;
    removed = Collections.unmodifiableSet(new LinkedHashSet<>(result.removed()));
  }

  /**
   * Looks for the fewest vertices, with the default solver.
   *
   * @throws IllegalArgumentException if the graph is not directed
   */
  public static <V, E> FeedbackVertexSet<V, E> of(Graph<V, E> graph) {
    return of(graph, Arcbreak.solver());
  }

  /** Solves a graph as {@link #of(Graph)} does, with the given solver. */
  public static <V, E> FeedbackVertexSet<V, E> of(Graph<V, E> graph, Solver solver) {
    return of(graph, solver, vertex -> 1, vertex -> false);
  }

  /**
   * Looks for the lightest vertices, never removing one that {@code kept} accepts.
   *
   * @throws IllegalArgumentException if the graph is not directed, or a weight is negative or not
   *     finite
   * @throws KeptCycleException if kept vertices form a cycle; it names the edges by their place in
   *     {@link Graph#edgeSet()}
   */
  public static <V, E> FeedbackVertexSet<V, E> of(
      Graph<V, E> graph,
      Solver solver,
      Function<? super V, ? extends Number> weight,
      Predicate<? super V> kept) {
    return new FeedbackVertexSet<>(
        solver.solveVertices(
            Graphs.builderOf(graph).vertexWeights(weight).keepVertices(kept).build()));
  }

  /** Returns the vertices to remove, in the order of {@link Graph#vertexSet()}. */
  public Set<V> removed() {
    return removed;
  }

  /**
   * Returns the edges of a shortest cycle that putting a removed vertex back would close.
   *
   * @throws IllegalArgumentException if the vertex is not removed
   */
  public List<E> cycleClosedBy(V vertex) {
    return result.cycleClosedBy(vertex);
  }
}

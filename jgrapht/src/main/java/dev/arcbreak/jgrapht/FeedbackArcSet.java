package dev.arcbreak.jgrapht;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.KeptCycleException;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;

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
public final class FeedbackArcSet<V, E> {
  private final Solution solution;
  private final List<E> edges;
  private final List<V> order;
  private final Map<E, Integer> cutIds = new LinkedHashMap<>();

  private FeedbackArcSet(Solution solution, List<V> vertices, List<E> edges) {
    this.solution = solution;
    this.edges = edges;
    order = Arrays.stream(solution.order()).mapToObj(vertices::get).toList();
    for (int arc : solution.cut()) {
      cutIds.put(edges.get(arc), arc);
    }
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
    GraphTests.requireDirected(graph);
    List<V> vertices = List.copyOf(graph.vertexSet());
    List<E> edges = List.copyOf(graph.edgeSet());
    Map<V, Integer> ids = new HashMap<>();
    vertices.forEach(vertex -> ids.put(vertex, ids.size()));
    Digraph.Builder builder = Digraph.builder().ensureVertices(vertices.size());
    for (E edge : edges) {
      builder.addArc(
          ids.getOrDefault(graph.getEdgeSource(edge), -1),
          ids.getOrDefault(graph.getEdgeTarget(edge), -1),
          graph.getEdgeWeight(edge));
    }
    int[] keptIds = IntStream.range(0, edges.size()).filter(i -> kept.test(edges.get(i))).toArray();
    return new FeedbackArcSet<>(solver.solve(builder.build().keeping(keptIds)), vertices, edges);
  }

  /** Returns the edges to remove, in the order of {@link Graph#edgeSet()}. */
  public Set<E> cut() {
    return Collections.unmodifiableSet(cutIds.keySet());
  }

  /** Returns every vertex once; all edges but the cut ones point forward in this order. */
  public List<V> order() {
    return order;
  }

  /** Returns the exact weight of the cut, each weight counting as the decimal that it prints as. */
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
   * Returns a shortest cycle that restoring a cut edge would close, beginning with that edge. It is
   * empty if there is none, which only a cut that is not minimal allows.
   *
   * @throws IllegalArgumentException if the edge is not cut
   */
  public List<E> cycleClosedBy(E edge) {
    Integer arc = cutIds.get(edge);
    if (arc == null) {
      throw new IllegalArgumentException("the edge " + edge + " is not cut");
    }
    return Arrays.stream(solution.cycleClosedBy(arc)).mapToObj(edges::get).toList();
  }

  /** Returns the full answer, in which ids are places in the graph's vertex set and edge set. */
  public Solution solution() {
    return solution;
  }

  @Override
  public String toString() {
    return solution.toString();
  }
}

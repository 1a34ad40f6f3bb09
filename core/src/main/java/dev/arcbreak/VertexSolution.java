package dev.arcbreak;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.PathFinder;
import dev.arcbreak.graph.Topological;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Vertices whose removal leaves a graph acyclic, and an order of the others. Immutable and safe to
 * share between threads.
 */
public final class VertexSolution {
  private final VertexProblem problem;
  private final int[] removed;
  private final int[] order;
  private final BigDecimal weight;
  private final BigDecimal lowerBound;
  private final boolean minimal;
  private final @Nullable Certificate certificate;

  private final Object cycleLock = new Object();
  private @Nullable PathFinder paths;

  /** Orders what remains of the input graph, which fails if a cycle is left. */
  VertexSolution(
      VertexProblem problem,
      BitSet gone,
      BigDecimal lowerBound,
      boolean minimal,
      @Nullable Certificate certificate) {
    this.problem = problem;
    this.lowerBound = lowerBound;
    this.minimal = minimal;
    this.certificate = certificate;
    removed = gone.stream().toArray();
    weight = problem.weights().sumOf(removed);
    Digraph graph = problem.graph();
    int[] remaining =
        IntStream.range(0, graph.arcCount())
            .filter(arc -> !gone.get(graph.from(arc)) && !gone.get(graph.to(arc)))
            .toArray();
    int[] all =
        Topological.closestTo(
            Orders.identity(graph.vertexCount()), graph.arcsAlone().select(remaining));
    order = Arrays.stream(all).filter(vertex -> !gone.get(vertex)).toArray();
    if (lowerBound.compareTo(weight) > 0 || Arrays.stream(removed).anyMatch(problem::isKept)) {
      throw new IllegalStateException("the answer is below its bound, or removes a kept vertex");
    }
  }

  /** Returns the problem that was solved. */
  public VertexProblem problem() {
    return problem;
  }

  /** Returns a new array of the vertices to remove, ascending. */
  public int[] removed() {
    return removed.clone();
  }

  /** Returns a new array of the remaining vertices; every arc among them points forward in it. */
  public int[] order() {
    return order.clone();
  }

  /** Returns the exact weight of the removed vertices. */
  public BigDecimal weight() {
    return weight;
  }

  /** Returns a weight that no answer can go below. */
  public BigDecimal lowerBound() {
    return lowerBound;
  }

  /** Tells whether the bound meets the weight, which proves that no answer is lighter. */
  public boolean isOptimal() {
    return lowerBound.compareTo(weight) == 0;
  }

  /** Tells whether the run has shown that putting any one vertex back closes a cycle. */
  public boolean isMinimal() {
    return minimal;
  }

  /**
   * Returns the evidence for the bound, if {@link Solver#certificate} asked for it. In it, no
   * vertex that may be removed carries more than its weight times the denominator.
   */
  public Optional<Certificate> certificate() {
    return Optional.ofNullable(certificate);
  }

  /**
   * Returns a shortest cycle that putting a removed vertex back would close, as arc ids beginning
   * at that vertex. It is empty if there is none, which only an answer that is not minimal allows.
   *
   * @throws IllegalArgumentException if the vertex is not removed
   */
  public int[] cycleClosedBy(int vertex) {
    int index = Arrays.binarySearch(removed, vertex);
    if (index < 0) {
      throw new IllegalArgumentException("vertex " + vertex + " is not removed");
    }
    synchronized (cycleLock) {
      if (paths == null) {
        paths = pathsBetweenHalves();
      }
      int[] cycle = paths.cycleThrough(problem.graph().arcCount() + index);
      return Arrays.copyOfRange(cycle, Math.min(1, cycle.length), cycle.length);
    }
  }

  /**
   * Splits each removed vertex in two: arcs leave a half that comes before all the order, and enter
   * one that comes after it. A new backward arc joins the halves.
   */
  private PathFinder pathsBetweenHalves() {
    Digraph graph = problem.graph();
    int vertices = graph.vertexCount();
    int[] entered = Orders.identity(vertices);
    int[] from = Arrays.copyOf(graph.arcsAlone().from(), graph.arcCount() + removed.length);
    int[] to = new int[from.length];
    for (int i = 0; i < removed.length; i++) {
      entered[removed[i]] = vertices + i;
      from[graph.arcCount() + i] = vertices + i;
      to[graph.arcCount() + i] = removed[i];
    }
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      to[arc] = entered[graph.to(arc)];
    }
    int[] halves = Orders.identity(vertices + removed.length);
    System.arraycopy(removed, 0, halves, 0, removed.length);
    System.arraycopy(order, 0, halves, removed.length, order.length);
    Arcs arcs = new Arcs(halves.length, from, to, null);
    return new PathFinder(
        arcs, Adjacency.outOf(arcs), Adjacency.into(arcs), Orders.ranksOf(halves));
  }

  @Override
  public String toString() {
    return "VertexSolution["
        + removed.length
        + " vertices removed, weight "
        + weight
        + ", bound "
        + lowerBound
        + "]";
  }
}

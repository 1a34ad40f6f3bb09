package dev.arcbreak;

import dev.arcbreak.engine.Optima;
import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.PathFinder;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.polish.Polish;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An order of a graph's vertices, and the cut that it implies: the arcs that do not point forward.
 * Immutable and safe to share between threads.
 */
public final class Solution {
  private final Digraph graph;
  private final int[] order;
  private final int[] cut;
  private final BigDecimal weight;
  private final BigDecimal lowerBound;
  private final boolean minimal;
  private final @Nullable Certificate certificate;

  private final Optima optima;

  private final Object cycleLock = new Object();
  private @Nullable PathFinder uncutPaths;

  /** Recounts the order on the input graph. Every answer passes through here. */
  Solution(
      Digraph graph,
      int[] order,
      BigDecimal lowerBound,
      boolean minimal,
      @Nullable Certificate certificate,
      Optima optima) {
    this(graph, order, lowerBound, minimal, certificate, optima, Workers.single());
  }

  Solution(
      Digraph graph,
      int[] order,
      BigDecimal lowerBound,
      boolean minimal,
      @Nullable Certificate certificate,
      Optima optima,
      Workers workers) {
    this.graph = graph;
    this.order = order;
    this.cut = Orders.backwardArcs(graph.arcs(), Orders.ranksOf(order), workers);
    this.weight = graph.weights().sumOf(cut);
    this.lowerBound = lowerBound;
    this.minimal = minimal;
    this.certificate = certificate;
    this.optima = optima;
    if (lowerBound.compareTo(weight) > 0) {
      throw new IllegalStateException("the bound " + lowerBound + " exceeds the cut " + weight);
    }
  }

  /** The same answer, for the graph whose precedences were solved as arcs. */
  Solution on(Digraph given) {
    return new Solution(given, order, lowerBound, minimal, certificate, optima);
  }

  /** Returns the graph that was solved. */
  public Digraph graph() {
    return graph;
  }

  /**
   * Returns the layer of each vertex: the lowest number from 0 up such that every uncut arc and
   * every precedence leads to a higher layer. It takes linear time.
   */
  public int[] layers() {
    Adjacency out = Adjacency.outOf(graph.arcs());
    int[] rank = Orders.ranksOf(order);
    int[] layer = new int[order.length];
    for (int vertex : order) {
      for (int slot = out.start()[vertex]; slot < out.start()[vertex + 1]; slot++) {
        int head = out.neighbour()[slot];
        if (rank[head] > rank[vertex]) {
          layer[head] = Math.max(layer[head], layer[vertex] + 1);
        }
      }
    }
    return layer;
  }

  /** Returns a new array that holds every vertex once. */
  public int[] order() {
    return order.clone();
  }

  /** Returns a new array of the ids of the arcs to remove, ascending. */
  public int[] cut() {
    return cut.clone();
  }

  /** Returns the exact weight of the cut. */
  public BigDecimal weight() {
    return weight;
  }

  /** Returns a weight that no cut can go below. */
  public BigDecimal lowerBound() {
    return lowerBound;
  }

  /** Tells whether the bound meets the weight, which proves that no cut is lighter. */
  public boolean isOptimal() {
    return lowerBound.compareTo(weight) == 0;
  }

  /** Tells whether the run has shown that restoring any one cut arc closes a cycle. */
  public boolean isMinimal() {
    return minimal;
  }

  /** Returns the evidence for the bound, if {@link Solver#certificate} asked for it. */
  public Optional<Certificate> certificate() {
    return Optional.ofNullable(certificate);
  }

  /**
   * Returns the optimal cuts that {@link Solver#allOptima} asked for, each once and as ascending
   * arc ids. It is empty if the solve was stopped before it had a proof.
   */
  public List<int[]> optima() {
    return optima.cuts().stream().map(int[]::clone).toList();
  }

  /** Tells whether {@link #optima()} is known to hold every optimal cut that is minimal. */
  public boolean allListed() {
    return optima.complete();
  }

  /**
   * Returns a shortest cycle that restoring a cut arc would close, as arc ids beginning with that
   * arc. It is empty if there is none, which only a solution that is not minimal allows.
   *
   * @throws IllegalArgumentException if the arc is not cut
   */
  public int[] cycleClosedBy(int arc) {
    if (Arrays.binarySearch(cut, arc) < 0) {
      throw new IllegalArgumentException("arc " + arc + " is not cut");
    }
    synchronized (cycleLock) {
      if (uncutPaths == null) {
        int[] rank = Orders.ranksOf(order);
        Adjacency out = Adjacency.outOf(graph.arcs());
        uncutPaths = new PathFinder(graph.arcs(), out, Adjacency.into(graph.arcs()), rank);
      }
      return uncutPaths.cycleThrough(arc);
    }
  }

  /**
   * Returns the solution that another order implies, with this one's bound and certificate: for
   * choosing among equal answers. If this solution is minimal, so is the new one: any arc that the
   * order cuts needlessly is restored, and only that changes the order.
   *
   * @throws IllegalArgumentException unless the order holds every vertex once and cuts no kept arc
   */
  public Solution reordered(int[] other) {
    int[] next = Orders.completed(other, order.length);
    int[] rank = Orders.ranksOf(next);
    if (other.length != next.length
        || graph.kept().stream().anyMatch(a -> rank[graph.from(a)] >= rank[graph.to(a)])) {
      throw new IllegalArgumentException("the order must hold every vertex and cut no kept arc");
    }
    if (minimal && !Arrays.equals(Orders.backwardArcs(graph.arcs(), rank), cut)) {
      Polish polish = new Polish(graph.arcs(), next);
      polish.makeMinimal(new Workers(1, () -> false));
      next = polish.order();
    }
    return new Solution(graph, next, lowerBound, minimal, certificate, optima);
  }

  @Override
  public String toString() {
    return "Solution[" + cut.length + " arcs cut, weight " + weight + ", bound " + lowerBound + "]";
  }
}

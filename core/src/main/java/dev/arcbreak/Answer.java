package dev.arcbreak;

import dev.arcbreak.graph.ShortestCycles;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What to take out of a graph so that no cycle is left: arcs in a {@link Solution}, and vertices in
 * a {@link VertexSolution}. Immutable and safe to share between threads.
 */
public abstract sealed class Answer permits Solution, VertexSolution {
  /** What a solve has shown of an answer. */
  record Findings(BigDecimal lowerBound, boolean minimal, @Nullable Certificate certificate) {
    Findings withMinimal(boolean shown) {
      return new Findings(lowerBound, shown, certificate);
    }
  }

  final Digraph graph;
  final int[] order;

  /** The ids of the arcs or vertices to take out, ascending. */
  final int[] taken;

  private final BigDecimal weight;
  final Findings findings;

  private final Object cycleLock = new Object();
  private @Nullable ShortestCycles paths;

  Answer(Digraph graph, int[] order, int[] taken, Weights weights, Findings findings) {
    this.graph = graph;
    this.order = order;
    this.taken = taken;
    this.weight = weights.sumOf(taken);
    this.findings = findings;
    if (lowerBound().compareTo(weight) > 0) {
      throw new IllegalStateException(
          "the bound " + lowerBound() + " exceeds the answer " + weight);
    }
  }

  /** Returns the graph that was solved. */
  public Digraph graph() {
    return graph;
  }

  /**
   * Returns a new array of the vertices that remain; each arc that remains points forward in it.
   */
  public int[] order() {
    return order.clone();
  }

  /** Returns the exact weight of what is taken out. */
  public BigDecimal weight() {
    return weight;
  }

  /** Returns the exact weight of all arcs, or of all vertices if those are taken out. */
  public abstract BigDecimal totalWeight();

  /** Returns a weight that no answer can go below. */
  public BigDecimal lowerBound() {
    return findings.lowerBound();
  }

  /** Tells whether the bound meets the weight, which proves that no answer is lighter. */
  public boolean isOptimal() {
    return lowerBound().compareTo(weight) == 0;
  }

  /** Tells whether the run has shown that putting back any one arc or vertex closes a cycle. */
  public boolean isMinimal() {
    return findings.minimal();
  }

  /** Returns the evidence for the bound, if {@link Solver#certificate} asked for it. */
  public Optional<Certificate> certificate() {
    return Optional.ofNullable(findings.certificate());
  }

  /**
   * Returns a shortest cycle that putting back this arc or vertex would close, as arc ids beginning
   * there. It is empty if there is none, which only an answer that is not minimal allows.
   *
   * @throws IllegalArgumentException unless the answer takes it out
   */
  public int[] cycleClosedBy(int id) {
    int index = Arrays.binarySearch(taken, id);
    if (index < 0) {
      throw new IllegalArgumentException("the answer neither cuts nor removes " + id);
    }
    synchronized (cycleLock) {
      if (paths == null) {
        paths = newPaths();
      }
      return cycleThrough(index, paths);
    }
  }

  abstract ShortestCycles newPaths();

  abstract int[] cycleThrough(int indexInTaken, ShortestCycles paths);

  @Override
  public String toString() {
    return getClass().getSimpleName()
        + ("[" + taken.length + " taken out, weight " + weight + ", bound " + lowerBound() + "]");
  }
}

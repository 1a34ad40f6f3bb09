package dev.arcbreak;

import dev.arcbreak.fvs.VertexCosts;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A graph from which vertices are to be removed, for {@link Solver#solveVertices(VertexProblem)}.
 * Each vertex weighs 1 unless told otherwise, and a <em>kept</em> vertex is never removed. The
 * weights of arcs, and whether they are kept, play no part. Immutable.
 */
public final class VertexProblem {
  private final Digraph graph;
  private final Weights weights;
  private final BitSet kept;

  private VertexProblem(Digraph graph, Weights weights, BitSet kept) {
    this.graph = graph;
    this.weights = weights;
    this.kept = kept;
  }

  /**
   * Returns the problem in which every vertex weighs 1 and may be removed.
   *
   * @throws IllegalArgumentException if the graph has precedences
   */
  public static VertexProblem of(Digraph graph) {
    if (graph.precedenceCount() > 0) {
      throw new IllegalArgumentException(
          "precedences apply to cutting arcs, not to removing vertices");
    }
    return new VertexProblem(graph, Weights.ALL_ONE, new BitSet());
  }

  /**
   * Returns this problem with a weight for each vertex: the decimal that the number prints as.
   *
   * @throws IllegalArgumentException if a weight is negative or not finite
   */
  public VertexProblem weighted(IntFunction<? extends Number> weightOfVertex) {
    DecimalList list = new DecimalList();
    boolean allOne = true;
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      Number given = weightOfVertex.apply(vertex);
      BigDecimal weight = Weights.decimalOf(given);
      if (weight == null || weight.signum() < 0) {
        throw new IllegalArgumentException(
            "vertex " + vertex + " weighs " + given + "; a weight must be finite and not negative");
      }
      list.add(weight);
      allOne &= weight.compareTo(BigDecimal.ONE) == 0;
    }
    return new VertexProblem(graph, allOne ? Weights.ALL_ONE : Weights.of(list), kept);
  }

  /** Returns this problem with the given vertices kept too. */
  public VertexProblem keeping(int... vertices) {
    BitSet more = (BitSet) kept.clone();
    for (int vertex : vertices) {
      more.set(Objects.checkIndex(vertex, graph.vertexCount()));
    }
    return new VertexProblem(graph, weights, more);
  }

  /** Returns the graph. */
  public Digraph graph() {
    return graph;
  }

  /** Returns the vertex's exact weight. */
  public BigDecimal weight(int vertex) {
    return weights.get(Objects.checkIndex(vertex, graph.vertexCount()));
  }

  /** Returns the exact weight of all vertices together. */
  public BigDecimal totalWeight() {
    return weights.sumOf(IntStream.range(0, graph.vertexCount()));
  }

  /** Tells whether any vertex weighs other than 1. */
  public boolean isWeighted() {
    return weights != Weights.ALL_ONE;
  }

  /** Tells whether the vertex must stay. */
  public boolean isKept(int vertex) {
    return kept.get(Objects.checkIndex(vertex, graph.vertexCount()));
  }

  /** Returns the vertices that must stay, ascending. */
  public int[] keptVertices() {
    return kept.stream().toArray();
  }

  Weights weights() {
    return weights;
  }

  VertexCosts costs() {
    return new Costs();
  }

  private final class Costs implements VertexCosts {
    @Override
    public BigDecimal weight(int vertex) {
      return weights.get(vertex);
    }

    @Override
    public boolean isKept(int vertex) {
      return kept.get(vertex);
    }

    @Override
    public boolean isNoDearer(int vertex, int other) {
      if (kept.get(vertex) || kept.get(other)) {
        return kept.get(other);
      }
      return weights.scaled(vertex) == weights.scaled(other)
          ? weights.areEqual(vertex, other) || weight(vertex).compareTo(weight(other)) < 0
          : weights.scaled(vertex) < weights.scaled(other);
    }
  }
}

package dev.arcbreak;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Orders;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable directed graph on the vertices {@code 0 .. vertexCount() - 1}.
 *
 * <p>An arc's id is its place in the input, from 0. Parallel arcs and self-loops are ordinary arcs.
 * Weights are exact decimals, never negative, and 1 unless given. A <em>kept</em> arc is never cut.
 *
 * <p>A <em>precedence</em> makes one vertex come before another, whether or not an arc joins them.
 * It is no arc and is not counted as one, but a cycle may lead through it. Precedences therefore
 * have the ids from {@link #arcCount()} up, which {@link #from} and {@link #to} accept.
 */
public final class Digraph {
  /** The most arcs that a graph may have: both ends of every arc must fit one Java array. */
  public static final int MAX_ARCS = 1_000_000_000;

  /** The most vertices that a graph may have. */
  public static final int MAX_VERTICES = 500_000_000;

  private final int vertexCount;
  private final int arcCount;

  // These four go on past the arcs, with a kept arc for each precedence.
  private final int[] from;
  private final int[] to;
  private final Weights weights;
  private final BitSet kept;

  /**
   * The arcs out of each vertex, and into it. Two threads may both build one, which does no harm.
   */
  private final @Nullable Groups[] indexes = new Groups[2];

  private Digraph(
      int vertexCount, int arcCount, int[] from, int[] to, Weights weights, BitSet kept) {
    this.vertexCount = vertexCount;
    this.arcCount = arcCount;
    this.from = from;
    this.to = to;
    this.weights = weights;
    this.kept = kept;
  }

  /** Starts an empty graph. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of vertices, those without arcs included. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns the number of arcs. */
  public int arcCount() {
    return arcCount;
  }

  /** Returns the number of precedences. */
  public int precedenceCount() {
    return from.length - arcCount;
  }

  /** Returns the vertex that the arc leaves. */
  public int from(int arc) {
    return from[arc];
  }

  /** Returns the vertex that the arc enters. */
  public int to(int arc) {
    return to[arc];
  }

  /**
   * Returns the ids of the arcs that leave a vertex, ascending. The first call indexes the graph in
   * linear time; later ones take time by the degree.
   */
  public int[] arcsOutOf(int vertex) {
    return arcsAt(vertex, 0, from);
  }

  /** Returns the ids of the arcs that enter a vertex, as {@link #arcsOutOf} does. */
  public int[] arcsInto(int vertex) {
    return arcsAt(vertex, 1, to);
  }

  private int[] arcsAt(int vertex, int side, int[] ends) {
    Groups index = indexes[side];
    if (index == null) {
      index = Groups.of(vertexCount, Arrays.copyOf(ends, arcCount));
      indexes[side] = index;
    }
    return index.members(Objects.checkIndex(vertex, vertexCount));
  }

  /** Returns the head of each of {@link #arcsOutOf}, so parallel arcs repeat a vertex. */
  public int[] successors(int vertex) {
    return Orders.pick(to, arcsOutOf(vertex));
  }

  /** Returns the tail of each of {@link #arcsInto}, so parallel arcs repeat a vertex. */
  public int[] predecessors(int vertex) {
    return Orders.pick(from, arcsInto(vertex));
  }

  /** Returns the arc's exact weight, without trailing zeros after the point. */
  public BigDecimal weight(int arc) {
    return weights.get(Objects.checkIndex(arc, arcCount));
  }

  /**
   * Returns the arc's weight times a power of ten that all arcs share, for an {@link Algorithm}'s
   * inner loops. These add up to less than 2<sup>60</sup>; where exact values would not, they are
   * rounded down.
   */
  public long scaledWeight(int arc) {
    return weights.scaled(Objects.checkIndex(arc, arcCount));
  }

  /** Returns the exact weight of all arcs together, in linear time. */
  public BigDecimal totalWeight() {
    return weights.sumOf(IntStream.range(0, arcCount));
  }

  /** Tells whether any arc weighs other than 1. */
  public boolean isWeighted() {
    return weights != Weights.ALL_ONE;
  }

  /** Tells whether the arc must not be cut. */
  public boolean isKept(int arc) {
    return kept.get(Objects.checkIndex(arc, arcCount));
  }

  /** Returns the ids of the kept arcs, ascending. */
  public int[] keptArcs() {
    return kept.get(0, arcCount).stream().toArray();
  }

  /** Returns this graph with the given arcs kept too. The two share their memory. */
  public Digraph keeping(int... arcs) {
    BitSet more = (BitSet) kept.clone();
    for (int arc : arcs) {
      more.set(Objects.checkIndex(arc, arcCount));
    }
    return new Digraph(vertexCount, arcCount, from, to, weights, more);
  }

  /**
   * Returns this graph with the precedences that each {@code earlier[i]} comes before {@code
   * later[i]}, in place of any that it had.
   */
  public Digraph withPrecedences(int[] earlier, int[] later) {
    if (earlier.length != later.length || earlier.length > MAX_ARCS - arcCount) {
      throw new IllegalArgumentException(
          "each precedence needs two vertices, and with the arcs they are at most " + MAX_ARCS);
    }
    if (earlier.length == 0 && precedenceCount() == 0) {
      return this;
    }
    int total = arcCount + earlier.length;
    int[] tails = Arrays.copyOf(from, total);
    int[] heads = Arrays.copyOf(to, total);
    for (int i = 0; i < earlier.length; i++) {
      tails[arcCount + i] = Objects.checkIndex(earlier[i], vertexCount);
      heads[arcCount + i] = Objects.checkIndex(later[i], vertexCount);
    }
    BitSet more = kept.get(0, arcCount);
    more.set(arcCount, total);
    return new Digraph(vertexCount, arcCount, tails, heads, weights.padded(total), more);
  }

  /** Returns this graph with every weight 1. The two share their memory. */
  public Digraph unweighted() {
    return new Digraph(vertexCount, arcCount, from, to, Weights.ALL_ONE, kept);
  }

  @Override
  public String toString() {
    return "Digraph[" + vertexCount + " vertices, " + arcCount + " arcs]";
  }

  Weights weights() {
    return weights;
  }

  BitSet kept() {
    return kept;
  }

  /** This graph as a solver sees it, with a kept arc for each precedence. */
  Digraph withPrecedencesAsArcs() {
    return new Digraph(vertexCount, from.length, from, to, weights, kept);
  }

  /** The ends of the arcs, without weights or precedences. */
  Arcs arcsAlone() {
    Arcs all = new Arcs(vertexCount, from, to, null);
    return precedenceCount() == 0 ? all : all.slice(0, arcCount);
  }

  /** The arcs, and then the precedences. */
  Arcs arcs() {
    return new Arcs(vertexCount, weights.scaled(), from, to);
  }

  /**
   * Collects arcs; not safe to share between threads. The graph grows to hold every vertex that an
   * arc names. Each method throws {@link IllegalArgumentException} for a negative vertex, a weight
   * that is negative or not finite, or a graph past the limits, and then changes nothing.
   */
  public static final class Builder {
    private int vertexCount;
    private int arcCount;
    private int[] from = new int[16];
    private int[] to = new int[16];

    /** Absent while every weight is 1. */
    private @Nullable DecimalList weights;

    private Builder() {}

    /** Makes the graph hold at least this many vertices, with or without arcs. */
    public Builder ensureVertices(int count) {
      if (count < 0 || count > MAX_VERTICES) {
        throw new IllegalArgumentException(
            "a graph has from 0 to " + MAX_VERTICES + " vertices, not " + count);
      }
      vertexCount = Math.max(vertexCount, count);
      return this;
    }

    /** Adds an arc of weight 1. */
    public Builder addArc(int from, int to) {
      return addArc(from, to, 1L);
    }

    /** Adds an arc with a whole weight. */
    public Builder addArc(int from, int to, long weight) {
      checkEnds(from, to);
      if (weight < 0) {
        throw badWeight(weight);
      }
      if (weight != 1 || weights != null) {
        weightList().add(weight);
      }
      return append(from, to);
    }

    /** Adds an arc that weighs the decimal that the number prints as, so 0.1 is one tenth. */
    public Builder addArc(int from, int to, double weight) {
      if (!Double.isFinite(weight)) {
        throw badWeight(weight);
      }
      return addArc(from, to, BigDecimal.valueOf(weight));
    }

    /** Adds an arc with a weight of at most 400 digits on either side of the point. */
    public Builder addArc(int from, int to, BigDecimal weight) {
      checkEnds(from, to);
      if (weight.signum() < 0) {
        throw badWeight(weight);
      }
      if (weights != null || weight.compareTo(BigDecimal.ONE) != 0) {
        weightList().add(weight);
      }
      return append(from, to);
    }

    /**
     * Adds all vertices and arcs of another graph. No arc is kept here because it is kept there.
     */
    public Builder addAll(Digraph graph) {
      return ensureVertices(graph.vertexCount).addArcs(graph, arc -> true, vertex -> vertex);
    }

    /** Adds those arcs of another graph that pass the test, with their ends renumbered. */
    public Builder addArcs(Digraph graph, IntPredicate test, IntUnaryOperator vertexOf) {
      for (int arc = 0; arc < graph.arcCount; arc++) {
        if (test.test(arc)) {
          int tail = vertexOf.applyAsInt(graph.from[arc]);
          addArc(tail, vertexOf.applyAsInt(graph.to[arc]), graph.weight(arc));
        }
      }
      return this;
    }

    void addAnyArc(int from, int to, Number weight) {
      if (weight instanceof Integer || weight instanceof Long) {
        addArc(from, to, weight.longValue());
        return;
      }
      BigDecimal decimal = Weights.decimalOf(weight);
      if (decimal == null) {
        throw badWeight(weight);
      }
      addArc(from, to, decimal);
    }

    /** Returns the number of arcs so far, which is the id that the next one gets. */
    public int arcCount() {
      return arcCount;
    }

    /** Returns the graph so far. The builder stays usable. */
    public Digraph build() {
      // Full arrays are safe to share, since the next arc makes the builder copy them.
      if (from.length != arcCount) {
        from = Arrays.copyOf(from, arcCount);
        to = Arrays.copyOf(to, arcCount);
      }
      Weights built = weights == null ? Weights.ALL_ONE : Weights.of(weights);
      return new Digraph(vertexCount, arcCount, from, to, built, new BitSet());
    }

    private DecimalList weightList() {
      if (weights == null) {
        weights = new DecimalList();
        for (int arc = 0; arc < arcCount; arc++) {
          weights.add(1);
        }
      }
      return weights;
    }

    private void checkEnds(int tail, int head) {
      if ((tail | head) < 0 || Math.max(tail, head) >= MAX_VERTICES) {
        throw new IllegalArgumentException(
            "arc " + arcCount + " has an end outside 0 to " + (MAX_VERTICES - 1));
      }
      if (arcCount == MAX_ARCS) {
        throw new IllegalArgumentException("a graph has at most " + MAX_ARCS + " arcs");
      }
    }

    private IllegalArgumentException badWeight(Number weight) {
      return new IllegalArgumentException(
          "arc " + arcCount + " weighs " + weight + "; a weight must be finite and not negative");
    }

    private Builder append(int tail, int head) {
      if (arcCount == from.length) {
        // Small arrays double, which copies less; large ones spare the heap.
        int capacity =
            Math.min(
                MAX_ARCS, arcCount + Math.max(arcCount >> 1, Math.min(arcCount, 1 << 20)) + 16);
        from = Arrays.copyOf(from, capacity);
        to = Arrays.copyOf(to, capacity);
      }
      from[arcCount] = tail;
      to[arcCount++] = head;
      vertexCount = Math.max(vertexCount, Math.max(tail, head) + 1);
      return this;
    }
  }
}

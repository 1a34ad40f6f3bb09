package dev.arcbreak;

import dev.arcbreak.graph.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * An immutable graph of the caller's own objects. Vertices are told apart by {@code equals}.
 *
 * <pre>{@code
 * var graph = ObjectGraph.builder(keys, Key::table, Key::target)
 *     .vertices(tables)
 *     .keep(key -> !key.nullable())
 *     .before("users", "audit")
 *     .build();
 * List<Key> deferred = Arcbreak.solver().solve(graph).cut();
 * }</pre>
 *
 * @param <V> the vertices
 * @param <A> the arcs
 */
public final class ObjectGraph<V, A> {
  private final List<A> arcs = new ArrayList<>();
  private final List<V> vertices = new ArrayList<>();
  private final Map<V, Integer> ids = new HashMap<>();
  private final Digraph digraph;
  private final Function<? super V, ? extends Number> vertexWeight;
  private final Predicate<V> keptVertex;

  private ObjectGraph(Builder<V, A> given) {
    vertexWeight = given.vertexWeight;
    keptVertex = given.keptVertex;
    given.vertices.forEach(this::idOf);
    Digraph.Builder builder = Digraph.builder();
    IntStream.Builder kept = IntStream.builder();
    for (A arc : given.arcs) {
      if (given.kept.test(arc)) {
        kept.add(arcs.size());
      }
      int from = idOf(given.from.apply(arc));
      builder.addAnyArc(from, idOf(given.to.apply(arc)), given.weight.apply(arc));
      arcs.add(arc);
    }
    int[] earlier = given.earlier.stream().mapToInt(this::knownId).toArray();
    int[] later = given.later.stream().mapToInt(this::knownId).toArray();
    digraph =
        builder
            .ensureVertices(vertices.size())
            .build()
            .keeping(kept.build().toArray())
            .withPrecedences(earlier, later);
  }

  /** Starts a graph from its arcs and the way to find each one's two ends. */
  public static <V, A> Builder<V, A> builder(
      Iterable<? extends A> arcs,
      Function<? super A, ? extends V> from,
      Function<? super A, ? extends V> to) {
    return new Builder<>(arcs, from, to);
  }

  /** Returns the same graph in numbers: an id is a place in {@link #vertices} or {@link #arcs}. */
  public Digraph digraph() {
    return digraph;
  }

  /** Returns the vertices that were listed, and then those that only arcs name. */
  public List<V> vertices() {
    return Collections.unmodifiableList(vertices);
  }

  /** Returns the arcs in the order in which they were given. */
  public List<A> arcs() {
    return Collections.unmodifiableList(arcs);
  }

  /** Returns each vertex's {@code toString}, by id, as results and reports need them. */
  public List<String> names() {
    return vertices.stream().map(String::valueOf).toList();
  }

  /**
   * Returns the problem of removing vertices, asking for each one's weight and whether it stays.
   */
  public VertexProblem vertexProblem() {
    return VertexProblem.of(digraph)
        .weighted(id -> vertexWeight.apply(vertices.get(id)))
        .keeping(IntList.where(vertices.size(), id -> keptVertex.test(vertices.get(id))));
  }

  private int idOf(V vertex) {
    Objects.requireNonNull(vertex, "a vertex is null");
    Integer known = ids.putIfAbsent(vertex, vertices.size());
    if (known != null) {
      return known;
    }
    vertices.add(vertex);
    return vertices.size() - 1;
  }

  int knownId(V vertex) {
    Integer id = ids.get(vertex);
    if (id == null) {
      throw new IllegalArgumentException("the graph has no vertex " + vertex);
    }
    return id;
  }

  int[] idsOf(List<? extends V> order) {
    return order.stream().map(ids::get).filter(Objects::nonNull).mapToInt(id -> id).toArray();
  }

  List<V> verticesOf(int[] chosen) {
    return Arrays.stream(chosen).mapToObj(vertices::get).toList();
  }

  /** Passes over the ids of precedences, which have no object. */
  List<A> arcsOf(int[] chosen) {
    return Arrays.stream(chosen).filter(id -> id < arcs.size()).mapToObj(arcs::get).toList();
  }

  /**
   * Collects the parts of a graph; not safe to share between threads.
   *
   * @param <V> the vertices
   * @param <A> the arcs
   */
  public static final class Builder<V, A> {
    private final Iterable<? extends A> arcs;
    private final Function<? super A, ? extends V> from;
    private final Function<? super A, ? extends V> to;
    private final List<V> vertices = new ArrayList<>();
    private final List<V> earlier = new ArrayList<>();
    private final List<V> later = new ArrayList<>();
    private Function<? super A, ? extends Number> weight = arc -> 1;
    private Predicate<A> kept = arc -> false;
    private Function<? super V, ? extends Number> vertexWeight = vertex -> 1;
    private Predicate<V> keptVertex = vertex -> false;

    private Builder(
        Iterable<? extends A> arcs,
        Function<? super A, ? extends V> from,
        Function<? super A, ? extends V> to) {
      this.arcs = arcs;
      this.from = from;
      this.to = to;
    }

    /** Adds vertices, with or without arcs. Their order is preferred wherever it costs nothing. */
    public Builder<V, A> vertices(Iterable<? extends V> listed) {
      listed.forEach(vertices::add);
      return this;
    }

    /** Sets what cutting each arc costs, in place of 1: the decimal that the number prints as. */
    public Builder<V, A> weights(Function<? super A, ? extends Number> weightOfArc) {
      weight = Objects.requireNonNull(weightOfArc);
      return this;
    }

    /** Keeps the arcs that pass the test from being cut, beside any that are kept already. */
    public Builder<V, A> keep(Predicate<? super A> isKept) {
      kept = kept.or(isKept);
      return this;
    }

    /** Sets what removing each vertex costs, in place of 1, for {@link Solver#solveVertices}. */
    public Builder<V, A> vertexWeights(Function<? super V, ? extends Number> weightOfVertex) {
      vertexWeight = Objects.requireNonNull(weightOfVertex);
      return this;
    }

    /** Keeps the vertices that pass the test from being removed by {@link Solver#solveVertices}. */
    public Builder<V, A> keepVertices(Predicate<? super V> isKept) {
      keptVertex = keptVertex.or(isKept);
      return this;
    }

    /** Makes one vertex come before another, whether or not an arc joins them. */
    public Builder<V, A> before(V first, V second) {
      earlier.add(first);
      later.add(second);
      return this;
    }

    /**
     * Goes through the arcs once and returns the graph.
     *
     * @throws IllegalArgumentException if a weight is negative or not finite, or a precedence names
     *     a vertex that the graph lacks
     */
    public ObjectGraph<V, A> build() {
      return new ObjectGraph<>(this);
    }
  }
}

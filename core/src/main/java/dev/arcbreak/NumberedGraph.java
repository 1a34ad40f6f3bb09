package dev.arcbreak;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The caller's own vertices and arcs, numbered in the order in which they first appear. */
final class NumberedGraph<V, A> {
  private final List<A> arcs = new ArrayList<>();
  private final List<V> vertices = new ArrayList<>();
  private final Map<V, Integer> ids = new HashMap<>();
  private final Digraph graph;

  NumberedGraph(
      Iterable<? extends A> input,
      Function<? super A, ? extends V> from,
      Function<? super A, ? extends V> to,
      Function<? super A, ? extends Number> weight,
      Predicate<? super A> kept) {
    Digraph.Builder builder = Digraph.builder();
    IntStream.Builder keptIds = IntStream.builder();
    for (A arc : input) {
      if (kept.test(arc)) {
        keptIds.add(arcs.size());
      }
      add(builder, idOf(from.apply(arc)), idOf(to.apply(arc)), weight.apply(arc));
      arcs.add(arc);
    }
    graph = builder.build().keeping(keptIds.build().toArray());
  }

  private static void add(Digraph.Builder builder, int from, int to, Number weight) {
    if (weight instanceof Integer || weight instanceof Long) {
      builder.addArc(from, to, weight.longValue());
      return;
    }
    try {
      // By its text, so that 0.1f is one tenth and a BigInteger keeps every digit.
      builder.addArc(from, to, new BigDecimal(weight.toString()));
    } catch (NumberFormatException notDecimal) {
      builder.addArc(from, to, weight.doubleValue());
    }
  }

  private int idOf(V vertex) {
    Objects.requireNonNull(vertex, "an arc's end is null");
    Integer known = ids.putIfAbsent(vertex, vertices.size());
    if (known != null) {
      return known;
    }
    vertices.add(vertex);
    return vertices.size() - 1;
  }

  Digraph graph() {
    return graph;
  }

  int[] idsOf(List<? extends V> order) {
    return order.stream().map(ids::get).filter(Objects::nonNull).mapToInt(id -> id).toArray();
  }

  Result<V, A> resultOf(Solution solution) {
    return new Result<>(solution, pick(vertices, solution.order()), pick(arcs, solution.cut()));
  }

  private static <T> List<T> pick(List<T> items, int[] indexes) {
    return Arrays.stream(indexes).mapToObj(items::get).toList();
  }
}

package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.Arc;
import dev.arcbreak.stream.util.Hashes;
import dev.arcbreak.stream.util.IndexSort;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Plain forms of the definitions, on arcs in memory. */
final class Truth {
  private Truth() {}

  static double value(List<Arc> arcs, LongToDoubleFunction share) {
    double cut = 0;
    for (Arc arc : arcs) {
      cut += arc.weight() * share.applyAsDouble(arc.from()) * (1 - share.applyAsDouble(arc.to()));
    }
    return arcs.isEmpty() ? 0 : cut / total(arcs);
  }

  static double total(List<Arc> arcs) {
    double total = 0;
    for (Arc arc : arcs) {
      total += arc.weight();
    }
    return total;
  }

  static double valueOf(List<Arc> arcs, Dicut cut) {
    Set<Long> source =
        cut.source().orElseThrow().stream().map(Long::valueOf).collect(Collectors.toSet());
    return value(arcs, vertex -> source.contains(vertex) ? 1 : 0);
  }

  static double optimum(List<Arc> arcs, int vertices) {
    return IntStream.range(0, 1 << vertices)
        .mapToDouble(set -> value(arcs, vertex -> set >> vertex & 1))
        .max()
        .orElseThrow();
  }

  static Colouring colouring(long seed, int colours) {
    return new Colouring(Hashes.salt(seed, "colour"), colours);
  }

  static List<Arc> twoColourArcs(List<Arc> arcs, Colouring colouring) {
    return arcs.stream().filter(arc -> colouring.of(arc.from()) != colouring.of(arc.to())).toList();
  }

  /** The double greedy as first stated, with a lower and an upper vector that meet. */
  static double[] doubleGreedy(List<Arc> all, int vertices, Colouring colouring) {
    List<Arc> arcs = twoColourArcs(all, colouring);
    double[] low = new double[vertices];
    double[] high = new double[vertices];
    Arrays.fill(high, 1);
    for (int vertex : IndexSort.sorted(vertices, (a, b) -> colouring.of(a) - colouring.of(b))) {
      double joining = Math.max(0, gain(arcs, low, vertex, 1));
      double leaving = Math.max(0, gain(arcs, high, vertex, 0));
      low[vertex] = joining + leaving < 1e-12 ? 0.5 : joining / (joining + leaving);
      high[vertex] = low[vertex];
    }
    return low;
  }

  private static double gain(List<Arc> arcs, double[] shares, int vertex, double share) {
    return value(arcs, v -> v == vertex ? share : shares[(int) v])
        - value(arcs, v -> shares[(int) v]);
  }
}

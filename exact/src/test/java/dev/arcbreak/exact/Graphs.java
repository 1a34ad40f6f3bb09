package dev.arcbreak.exact;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.IntList;
import java.math.BigDecimal;
import java.util.Random;

/** Seeded graphs for the tests. */
final class Graphs {
  static final int WEIGHT_STYLES = 7;

  private Graphs() {}

  /** With loops, parallel and opposite arcs; every other one also has kept arcs. */
  static Digraph awkward(int vertices, int arcs, int style, Random random) {
    Digraph.Builder builder = Digraph.builder().ensureVertices(vertices);
    for (int arc = 0; arc < arcs; arc++) {
      builder.addArc(random.nextInt(vertices), random.nextInt(vertices), weight(style, random));
    }
    Digraph graph = builder.build();
    boolean keeps = random.nextBoolean();
    return graph.keeping(
        IntList.where(
            arcs, arc -> keeps && graph.from(arc) > graph.to(arc) && random.nextInt(6) == 0));
  }

  private static BigDecimal weight(int style, Random random) {
    return switch (style % WEIGHT_STYLES) {
      case 0 -> BigDecimal.ONE;
      case 1 -> BigDecimal.valueOf(random.nextInt(3));
      case 2 -> BigDecimal.valueOf(random.nextInt(500), 2);
      case 3 -> BigDecimal.valueOf(1_000_000_000L + random.nextInt(2));
      case 4 -> BigDecimal.valueOf(300_000_000_000_000L + random.nextInt(3));
      case 5 -> BigDecimal.TEN.pow(random.nextInt(12)).add(BigDecimal.valueOf(random.nextInt(3)));
      default -> BigDecimal.valueOf(1 + random.nextInt(2));
    };
  }

  static Digraph uniform(int vertices, int arcs, long seed) {
    Random random = new Random(seed);
    Digraph.Builder builder = Digraph.builder();
    for (int arc = 0; arc < arcs; arc++) {
      builder.addArc(random.nextInt(vertices), random.nextInt(vertices));
    }
    return builder.build();
  }

  /** Random pairs of vertices, most of them joined both ways. */
  static Digraph mutual(int vertices, int pairs, Random random) {
    Digraph.Builder builder = Digraph.builder().ensureVertices(vertices);
    for (int pair = 0; pair < pairs; pair++) {
      int from = random.nextInt(vertices);
      int to = (from + 1 + random.nextInt(vertices - 1)) % vertices;
      builder.addArc(from, to);
      if (random.nextInt(10) < 7) {
        builder.addArc(to, from);
      }
    }
    return builder.build();
  }

  /** Each vertex has arcs to the next few, round a circle. */
  static Digraph circulant(int vertices, int reach) {
    Digraph.Builder builder = Digraph.builder();
    for (int v = 0; v < vertices; v++) {
      for (int step = 1; step <= reach; step++) {
        builder.addArc(v, (v + step) % vertices);
      }
    }
    return builder.build();
  }
}

package dev.arcbreak.js;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.ObjectGraph;
import dev.arcbreak.Solver;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** Seeded problems with the JVM's answers, in the form that replay.js reads. */
final class Cases {
  private static final double EFFORT = 0.01;

  /** Vertices, arcs, and how far an arc may lead: tiny, sparse, dense, and with long cycles. */
  private static final int[][] SHAPES = {
    {9, 30, 9}, {120, 480, 120}, {40, 900, 40}, {400, 1200, 6}
  };

  private static final List<Function<Random, Number>> WEIGHTS =
      List.of(
          random -> 1,
          random -> BigDecimal.valueOf(random.nextInt(5000), 2),
          random -> BigDecimal.valueOf(1 + random.nextInt(99), random.nextInt(40) - 20));

  private Cases() {}

  static String json() {
    List<String> cases = new ArrayList<>();
    for (int[] shape : SHAPES) {
      for (Function<Random, Number> weight : WEIGHTS) {
        cases.add(solved(links(shape, weight, cases.size()), false, EFFORT, cases.size()));
      }
      cases.add(solved(links(shape, random -> 1, cases.size()), true, EFFORT, -cases.size()));
      cases.add(solved(links(shape, random -> 1, cases.size()), false, 0, 1L << 40));
    }
    return cases.toString();
  }

  private static List<List<Number>> links(int[] shape, Function<Random, Number> weight, int seed) {
    Random random = new Random(seed);
    List<List<Number>> links = new ArrayList<>();
    for (int arc = 0; arc < shape[1]; arc++) {
      int from = random.nextInt(shape[0]);
      int to = Math.floorMod(from + random.nextInt(-shape[2], shape[2] + 1), shape[0]);
      links.add(List.of(from, to, weight.apply(random)));
    }
    return links;
  }

  private static String solved(
      List<List<Number>> links, boolean removesVertices, double effort, long seed) {
    Solver solver = Arcbreak.solver().effort(effort).seed(seed);
    ObjectGraph<Number, List<Number>> graph =
        ObjectGraph.<Number, List<Number>>builder(links, link -> link.get(0), link -> link.get(1))
            .weights(link -> link.get(2))
            .keep(link -> seed % 2 == 1 && link.get(0).intValue() + 1 == link.get(1).intValue())
            .vertexWeights(vertex -> 1 + vertex.intValue() % 3)
            .build();
    String answer;
    if (removesVertices) {
      var result = solver.solveVertices(graph);
      answer = answer(result.order(), result.weight(), result.lowerBound());
    } else {
      var result = solver.solve(graph);
      answer = answer(result.order(), result.weight(), result.lowerBound());
    }
    return """
        {"links": %s, "removesVertices": %s, "budget": {"effort": %s, "seed": %s}, "answer": %s}
        """
        .formatted(links, removesVertices, effort, seed, answer);
  }

  private static String answer(List<Number> order, BigDecimal weight, BigDecimal bound) {
    return "{\"order\": %s, \"weight\": %s, \"lowerBound\": %s}".formatted(order, weight, bound);
  }
}

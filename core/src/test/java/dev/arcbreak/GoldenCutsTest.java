package dev.arcbreak;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.generate.Generator;
import dev.arcbreak.generate.LongCycles;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A fault in a move leaves every answer valid and only makes it worse, so these pin how good the
 * answers are. A change to the search may move a figure by chance, within the slack. One that
 * improves a figure should write it here.
 */
class GoldenCutsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "sparse, 4000, 14000, 1, false, 1335, 735",
    "weighted, 500, 1500, 1000, false, 43777, 40838",
    "crowded, 600, 12000, 9, false, 17248, 13108",
    "kept, 500, 2000, 1, true, 108, 84",
  })
  void cutsAndBoundsStayAsGood(
      String kind, int vertices, int arcs, int maxWeight, boolean split, long cut, long bound) {
    Digraph graph = split ? splitVertices(vertices, arcs) : weighted(vertices, arcs, maxWeight);
    assertAsGood(kind, graph, cut, bound);
  }

  @Test
  void soDoThoseOfADenseGraph() {
    assertAsGood("dense", weighted(120, 9000, 20), 37969, 34986);
  }

  @ParameterizedTest
  @CsvSource({"TORUS, 200, 200", "RING, 131, 82", "GENOME, 404, 326", "EDDIES, 859, 732"})
  void soDoThoseOfGraphsWithLongCycles(LongCycles kind, long cut, long bound) {
    assertAsGood(kind.name(), Generator.longCycles(kind, 10_000).build(1), cut, bound);
  }

  private static void assertAsGood(String kind, Digraph graph, long cut, long bound) {
    Solution solution = Arcbreak.solver().effort(0.25).solve(graph);
    assertThat(solution.weight().doubleValue()).as(kind).isLessThanOrEqualTo(1.01 * cut);
    assertThat(solution.lowerBound().doubleValue()).isGreaterThanOrEqualTo(0.99 * bound);
  }

  private static Digraph weighted(int vertices, int arcs, int maxWeight) {
    Random random = new Random(1);
    Digraph.Builder builder = Digraph.builder();
    for (int arc = 0; arc < arcs; arc++) {
      builder.addArc(
          random.nextInt(vertices), random.nextInt(vertices), 1 + random.nextInt(maxWeight));
    }
    return builder.build();
  }

  /** Each vertex is one arc that may be cut, and all other arcs are kept. */
  private static Digraph splitVertices(int vertices, int arcs) {
    Random random = new Random(2);
    Digraph.Builder builder = Digraph.builder();
    for (int v = 0; v < vertices; v++) {
      builder.addArc(2 * v, 2 * v + 1);
    }
    for (int arc = 0; arc < arcs; arc++) {
      builder.addArc(2 * random.nextInt(vertices) + 1, 2 * random.nextInt(vertices));
    }
    return builder.build().keeping(IntStream.range(vertices, vertices + arcs).toArray());
  }
}

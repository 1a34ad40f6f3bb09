package dev.arcbreak.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Permutation;
import dev.arcbreak.graph.Rng;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
  private record Arc(int from, int to) {}

  private static List<Arc> arcs(Generator generator, long seed) {
    List<Arc> arcs = new ArrayList<>();
    long reported = generator.stream(seed, (from, to) -> arcs.add(new Arc(from, to))).arcs();
    assertThat(arcs.size()).isEqualTo(reported);
    assertThat(arcs.stream().filter(arc -> arc.from() == arc.to())).isEmpty();
    return arcs;
  }

  @Test
  void theSeedPicksTheGraph() {
    for (Generator kind :
        List.of(
            Generator.planted(50, 10, 200),
            Generator.uniform(50, 4),
            Generator.backArcs(50, 4, 0.2),
            Generator.hiddenOrder(50, 200, 0.2, true))) {
      assertThat(arcs(kind, 1)).isEqualTo(arcs(kind, 1)).isNotEqualTo(arcs(kind, 2));
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 0.5, 0, 1, 0", "9, 4, 0, 36, 0", "9, 4, 1, 36, 36", "200, 1.5, 0.2, 300, 60"})
  void backArcsHaveTheExactCounts(int vertices, double degree, double share, int all, int back) {
    for (int seed = 0; seed < 10; seed++) {
      List<Arc> arcs = arcs(Generator.backArcs(vertices, degree, share), seed);
      assertThat(new HashSet<>(arcs)).hasSameSizeAs(arcs).hasSize(all);
      assertThat(arcs.stream().filter(arc -> arc.from() > arc.to())).hasSize(back);
    }
  }

  @Test
  void uniformGraphsHaveTheExpectedDegree() {
    List<Arc> arcs = arcs(Generator.uniform(2_000, 5), 0);
    // Four standard deviations.
    assertThat(new HashSet<>(arcs)).hasSameSizeAs(arcs).hasSizeBetween(9_600, 10_400);
    assertThat(arcs(Generator.uniform(6, 5), 0)).hasSize(30);
    assertThat(arcs(Generator.uniform(6, 0), 0)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theHiddenOrderBoundsTheCut(boolean skewed) {
    assertThat(leastCut(Generator.hiddenOrder(300, 3_000, 0, skewed).build(0))).isZero();
    Generator generator = Generator.hiddenOrder(12, 600, 0.1, skewed);
    assertThat(generator.stream(0, (from, to) -> {}).backward()).isEqualTo(60);
    assertThat(leastCut(generator.build(0))).isBetween(50, 60);
  }

  private static int leastCut(Digraph graph) {
    return Arcbreak.solver().solve(graph).cut().length;
  }

  @Test
  void skewedDegreesMakeHubs() {
    assertThat(greatestDegree(false)).isLessThan(50);
    assertThat(greatestDegree(true)).isGreaterThan(1_000);
  }

  private static int greatestDegree(boolean skewed) {
    int[] degree = new int[2_000];
    for (Arc arc : arcs(Generator.hiddenOrder(degree.length, 20_000, 0.1, skewed), 0)) {
      degree[arc.from()]++;
      degree[arc.to()]++;
    }
    return IntStream.of(degree).max().orElseThrow();
  }

  @Test
  void addedArcsMakeUpTheShareAndPointBackward() {
    Digraph.Builder path = Digraph.builder();
    IntStream.range(0, 40).forEach(v -> path.addArc(v + 1, v));
    List<Arc> added = arcs(Generator.backArcsFor(path.build(), 0.2), 0);
    assertThat(added).hasSize(10).doesNotHaveDuplicates().allMatch(arc -> arc.from() < arc.to());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generator.backArcsFor(path.build(), 1))
        .withMessageContaining("room for 820");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generator.backArcsFor(path.addArc(3, 3).build(), 0.2))
        .withMessageContaining("has a cycle");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 63, 64, 65, 1000})
  void aPermutationHitsEveryNumberOnce(int size) {
    Permutation permutation = new Permutation(size, new Rng(size));
    assertThat(IntStream.range(0, size).map(permutation::vertexAt).sorted().toArray())
        .isEqualTo(IntStream.range(0, size).toArray());
  }
}

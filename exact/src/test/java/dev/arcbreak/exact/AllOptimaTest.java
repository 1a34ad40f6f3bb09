package dev.arcbreak.exact;

import static java.math.RoundingMode.FLOOR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AllOptimaTest {
  private static Solution solve(Digraph graph, int limit) {
    return Arcbreak.solver().allOptima(limit).solve(graph);
  }

  private static List<List<Integer>> optimaOf(Solution solution) {
    return solution.optima().stream().map(cut -> IntStream.of(cut).boxed().toList()).toList();
  }

  @Test
  void theListIsThatOfBruteForceUpToTheLimit() {
    for (int seed = 0; seed < 210; seed++) {
      Random random = new Random(seed);
      Digraph graph = Graphs.awkward(1 + random.nextInt(6), random.nextInt(22), seed, random);
      Set<List<Integer>> expected = BruteForce.optimalCuts(graph);
      Solution all = solve(graph, expected.size() + seed % 2);
      assertThat(optimaOf(all)).as("seed %d", seed).containsExactlyInAnyOrderElementsOf(expected);
      assertThat(all.optima().get(0)).isEqualTo(all.cut());
      assertThat(all.allListed()).as("seed %d", seed).isTrue();
      if (seed % 5 == 0) {
        assertSameWhenTooLargeForSubsets(all);
      }
      if (expected.size() > 1) {
        Solution some = solve(graph, expected.size() - 1);
        assertThat(optimaOf(some))
            .hasSize(expected.size() - 1)
            .doesNotHaveDuplicates()
            .isSubsetOf(expected);
        assertThat(some.allListed()).isFalse();
      }
    }
  }

  @Test
  void aRegularTournamentHasOneOptimumForEachRotation() {
    Solution solution = solve(Graphs.circulant(7, 3), 1000);
    assertThat(optimaOf(solution))
        .containsExactlyInAnyOrderElementsOf(BruteForce.optimalCuts(Graphs.circulant(7, 3)));
    assertThat(solution.allListed()).isTrue();
  }

  @Test
  void aLongRingHasAnOptimumForEachOfItsLightestArcs() {
    int length = 20_000;
    Digraph.Builder ring = Digraph.builder();
    for (int v = 0; v < length; v++) {
      ring.addArc(v, (v + 1) % length, v % 8000 == 0 ? 1_000_000_000L : 1_000_000_001L);
    }
    Solution solution = solve(ring.build(), 10);
    assertThat(optimaOf(solution))
        .containsExactlyInAnyOrder(List.of(0), List.of(8000), List.of(16_000));
    assertThat(solution.allListed()).isTrue();
  }

  @Test
  void weightsThatDifferOnlyBeyondTheSearchesDigitsDoNotTie() {
    Digraph graph =
        Digraph.builder()
            .addArc(0, 1, new BigDecimal("1.0000000000000000000000001"))
            .addArc(1, 2, BigDecimal.ONE)
            .addArc(2, 0, BigDecimal.ONE)
            .build();
    assertThat(optimaOf(solve(graph, 10))).containsExactlyInAnyOrder(List.of(1), List.of(2));
  }

  @Test
  void ordinaryDoublesHaveTheirOptimumListed() {
    Digraph graph =
        Digraph.builder()
            .addArc(0, 1, new BigDecimal("0.00012345678901234567"))
            .addArc(1, 2, 123.45678901234567)
            .addArc(2, 0, 3.3333333333333335)
            .addArc(1, 3, 0.1)
            .addArc(3, 0, 0.7)
            .build();
    Solution solution = solve(graph, 5);
    assertThat(optimaOf(solution)).containsExactly(List.of(0));
    assertThat(solution.allListed()).isTrue();
  }

  @Test
  void digitsThatTheSearchRoundsAwayDecideAsInBruteForce() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      // Weights tie but for far digits, which at times are too far even for the remainders.
      int digits = 18 + 10 * (seed % 4);
      Digraph.Builder builder = Digraph.builder();
      for (int arc = 0; arc < 16; arc++) {
        BigDecimal third =
            BigDecimal.valueOf(random.nextInt(3)).divide(BigDecimal.valueOf(3), digits, FLOOR);
        builder.addArc(
            random.nextInt(6),
            random.nextInt(6),
            third.add(BigDecimal.valueOf(random.nextInt(3), digits)));
      }
      Digraph graph =
          builder.addArc(0, 1, 1L).build().keeping(seed % 3 == 0 ? new int[] {16} : new int[0]);
      Solution all = solve(graph, 1000);
      assertThat(optimaOf(all))
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(BruteForce.optimalCuts(graph));
      assertThat(all.isOptimal() && all.allListed()).isTrue();
      assertSameWhenTooLargeForSubsets(all);
    }
  }

  @Test
  void weightsThatSpanHundredsOfDigitsAreListedAsInBruteForce() {
    String[] weights = {"0", "1E-300", "2E-300", "1", "2", "1E+300"};
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      Digraph.Builder builder = Digraph.builder();
      for (int arc = 0; arc < 21; arc++) {
        builder.addArc(
            random.nextInt(7), random.nextInt(7), new BigDecimal(weights[random.nextInt(6)]));
      }
      Solution all = solve(builder.build(), 1000);
      assertThat(optimaOf(all))
          .containsExactlyInAnyOrderElementsOf(BruteForce.optimalCuts(all.graph()));
      assertThat(all.allListed()).isTrue();
    }
  }

  /** A path of kept arcs after each arc changes no cut, and brings in the integer program. */
  private static void assertSameWhenTooLargeForSubsets(Solution small) {
    Digraph graph = small.graph();
    int path = 20;
    Digraph.Builder builder = Digraph.builder();
    IntUnaryOperator pathOf = arc -> graph.vertexCount() + arc * path;
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      builder.addArc(graph.from(arc), pathOf.applyAsInt(arc), graph.weight(arc));
    }
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      for (int step = 0, v = pathOf.applyAsInt(arc); step < path; step++, v++) {
        builder.addArc(v, step + 1 < path ? v + 1 : graph.to(arc), 0L);
      }
    }
    int[] added = IntStream.range(graph.arcCount(), builder.arcCount()).toArray();
    Solution large = solve(builder.build().keeping(graph.keptArcs()).keeping(added), 1000);
    assertThat(optimaOf(large)).containsExactlyInAnyOrderElementsOf(optimaOf(small));
    assertThat(large.allListed()).isTrue();
  }
}

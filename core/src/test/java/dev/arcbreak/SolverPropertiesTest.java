package dev.arcbreak;

import static dev.arcbreak.TestGraphs.assertMinimal;
import static dev.arcbreak.TestGraphs.assertValid;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SolverPropertiesTest {
  @Test
  void smallGraphsGetAProvedMinimalOptimum() {
    Random random = new Random(1);
    for (int trial = 0; trial < 800; trial++) {
      Digraph graph = TestGraphs.awkward(random, trial % 20 == 0 ? 13 : 8);
      Solution solution = Arcbreak.solver().seed(trial).solve(graph);
      assertValid(graph, solution);
      assertMinimal(graph, solution);
      assertThat(solution.weight()).isEqualByComparingTo(TestGraphs.optimum(graph));
      assertThat(solution.isOptimal()).isTrue();
    }
  }

  @Test
  void certificatesHoldAndComeCloseToTheOptimum() {
    Random random = new Random(2);
    for (int trial = 0; trial < 500; trial++) {
      Digraph graph = TestGraphs.awkward(random, 10);
      BigDecimal optimum = TestGraphs.optimum(graph);
      Solution solution = Arcbreak.solver().certificate(true).solve(graph);
      assertThat(TestGraphs.certified(graph, solution))
          .isBetween(optimum.multiply(new BigDecimal("0.8")), optimum);
    }
  }

  @Test
  void boundsOfAHurriedSolveNeverExceedTheOptimum() {
    Random random = new Random(3);
    for (int trial = 0; trial < 40; trial++) {
      Digraph graph = TestGraphs.uniform(13, 40 + trial, random.nextLong());
      Solution solution = Arcbreak.solver().effort(0).solve(graph);
      assertThat(TestGraphs.optimum(graph)).isBetween(solution.lowerBound(), solution.weight());
    }
  }

  @Test
  void largerGraphsGetValidMinimalCutsAndCertificates() {
    Random random = new Random(4);
    for (int trial = 0; trial < 60; trial++) {
      Digraph graph = TestGraphs.awkward(random, trial % 10 == 0 ? 1500 : 150);
      Solution solution =
          Arcbreak.solver().effort(trial % 3 * 0.005).certificate(true).seed(trial).solve(graph);
      assertValid(graph, solution);
      assertThat(TestGraphs.certified(graph, solution)).isLessThanOrEqualTo(solution.lowerBound());
      if (graph.arcCount() < 600) {
        assertMinimal(graph, solution);
      }
    }
  }

  @Test
  void eachCutArcIsExplainedByAShortestCycle() {
    Random random = new Random(5);
    for (int trial = 0; trial < 100; trial++) {
      Digraph graph = TestGraphs.awkward(random, 40);
      Solution solution = Arcbreak.solver().effort(0).solve(graph);
      for (int arc : solution.cut()) {
        int[] cycle = solution.cycleClosedBy(arc);
        TestGraphs.assertClosedWalk(graph, cycle);
        int distance = TestGraphs.uncutDistance(graph, solution, graph.to(arc), graph.from(arc));
        assertThat(cycle).startsWith(arc).hasSize(distance + 1);
      }
    }
  }

  @Test
  void theAnswerIsTheSameOnAnyNumberOfThreads() {
    Digraph[] graphs = {
      TestGraphs.uniform(3000, 12_000, 6),
      TestGraphs.uniform(120, 700, 7),
      TestGraphs.uniform(60, 2500, 8)
    };
    for (Digraph graph : graphs) {
      Solver solver = Arcbreak.solver().effort(0.04).seed(9);
      Solution alone = solver.threads(1).solve(graph);
      for (int threads : new int[] {2, 7}) {
        Solution shared = solver.threads(threads).solve(graph);
        assertThat(shared.order()).isEqualTo(alone.order());
        assertThat(shared.lowerBound()).isEqualTo(alone.lowerBound());
      }
    }
  }

  @Test
  void weightsOfTooManyDigitsAreRecountedExactlyUnderAValidBound() {
    Random random = new Random(11);
    for (int trial = 0; trial < 100; trial++) {
      Digraph.Builder builder = Digraph.builder();
      for (int arc = 0; arc < 18; arc++) {
        BigDecimal weight = BigDecimal.valueOf(1 + random.nextInt(999), random.nextInt(60) - 30);
        builder.addArc(arc == 0 ? 0 : random.nextInt(7), arc == 0 ? 1 : random.nextInt(7), weight);
      }
      Digraph graph = trial % 2 == 0 ? builder.build() : builder.build().keeping(0);
      Solution solution = Arcbreak.solver().certificate(true).solve(graph);
      assertValid(graph, solution);
      assertMinimal(graph, solution);
      assertThat(TestGraphs.optimum(graph))
          .isGreaterThanOrEqualTo(solution.lowerBound())
          .isGreaterThanOrEqualTo(TestGraphs.certified(graph, solution));
    }
  }
}

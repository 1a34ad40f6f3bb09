package dev.arcbreak;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.generate.Generator;
import dev.arcbreak.generate.LongCycles;
import dev.arcbreak.graph.IntList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LongCyclesTest {
  private static final Solver QUICK = Arcbreak.solver().effort(0);
  private static final Digraph TORUS = Generator.longCycles(LongCycles.TORUS, 10_000).build(0);

  /** Local moves alone cut several times as much. */
  private static final int NEAR_OPTIMUM = 260;

  @ParameterizedTest
  @EnumSource
  void theAnswerIsTheSameOnAnyNumberOfThreadsAndItsCertificateHolds(LongCycles kind) {
    Digraph graph = Generator.longCycles(kind, 3000).build(2);
    Solver solver = Arcbreak.solver().effort(0.05).certificate(true);
    Solution alone = solver.threads(1).solve(graph);
    Solution shared = solver.threads(3).solve(graph);
    assertThat(shared.order()).isEqualTo(alone.order());
    assertThat(shared.lowerBound()).isEqualTo(alone.lowerBound());
    assertThat(TestGraphs.certified(graph, alone).doubleValue())
        .isBetween(alone.weight().doubleValue() / 2, alone.weight().doubleValue());
  }

  @Test
  void levelsHonourKeptArcsAndPrecedences() {
    Digraph graph =
        TORUS
            .keeping(IntList.where(TORUS.arcCount(), arc -> arc % 7 == 0))
            .withPrecedences(new int[] {TORUS.to(1)}, new int[] {TORUS.from(1)});
    Solution solution = QUICK.solve(graph);
    assertThat(solution.cut()).contains(1).hasSizeLessThan(NEAR_OPTIMUM);
    assertThat(IntStream.of(solution.cut())).noneMatch(graph::isKept);
  }

  @Test
  void levelsImproveOnAPoorStart() {
    int[] start = IntStream.range(0, TORUS.vertexCount()).toArray();
    assertThat(QUICK.solve(TORUS, start).cut()).hasSizeLessThan(NEAR_OPTIMUM);
  }

  @Test
  void levelsServeVertexSets() {
    // A diagonal of 100 vertices meets every cycle.
    assertThat(QUICK.solveVertices(VertexProblem.of(TORUS)).weight().intValue())
        .isLessThanOrEqualTo(200);
  }
}

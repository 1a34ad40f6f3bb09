package dev.arcbreak.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solver;
import dev.arcbreak.VertexProblem;
import dev.arcbreak.VertexSolution;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VerticesTest {
  private static final Solver EXACT = Arcbreak.solver().effort(0).exact(true);

  @Test
  void theRulesAmongPartnersKeepTheOptimum() {
    int leftOpen = 0;
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      VertexProblem plain = VertexProblem.of(Graphs.mutual(45, 220, random));
      VertexProblem problem = seed % 2 == 0 ? plain : plain.weighted(v -> 1 + random.nextInt(3));
      VertexSolution reduced = EXACT.solveVertices(problem.keeping(seed));
      // A certificate leaves those rules out.
      VertexSolution unreduced = EXACT.certificate(true).solveVertices(problem.keeping(seed));
      assertThat(reduced.isOptimal() && unreduced.isOptimal()).isTrue();
      assertThat(reduced.weight()).as("seed %d", seed).isEqualTo(unreduced.weight());
      leftOpen += EXACT.exact(false).solveVertices(problem.keeping(seed)).isOptimal() ? 0 : 1;
    }
    assertThat(leftOpen).isGreaterThan(6);
  }

  @Test
  void theAnswerIsTheSameOnAnyNumberOfThreads() {
    VertexProblem problem = VertexProblem.of(Graphs.mutual(70, 300, new Random(1)));
    VertexSolution alone = EXACT.threads(1).solveVertices(problem);
    assertThat(alone.isOptimal()).isTrue();
    assertThat(EXACT.threads(3).solveVertices(problem).removed()).isEqualTo(alone.removed());
  }

  @Test
  void aSmallTangleInALargeGraphIsProvedWhateverItsWeights() {
    Random random = new Random(1);
    Digraph.Builder wide = Digraph.builder().ensureVertices(100);
    Digraph.Builder narrow = Digraph.builder();
    for (int arc = 0; arc < 60; arc++) {
      int from = random.nextInt(10);
      int to = random.nextInt(10);
      int size = random.nextInt(3);
      wide.addArc(from, to, BigDecimal.ONE.scaleByPowerOfTen(300 * (size - 1)));
      narrow.addArc(from, to, BigDecimal.ONE.scaleByPowerOfTen(2 * size));
    }
    long twin = BruteForce.optimum(narrow.build());
    BigDecimal optimum =
        BigDecimal.valueOf(twin / 10_000, -300)
            .add(BigDecimal.valueOf(twin / 100 % 100))
            .add(BigDecimal.valueOf(twin % 100, 300));
    assertThat(EXACT.solve(wide.build()).lowerBound()).isEqualByComparingTo(optimum);
  }
}

package dev.arcbreak;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExactSubsetsTest {
  @Test
  void decidesByDigitsThatTheSearchRoundsAway() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      int places = 20 + 3 * trial;
      Digraph.Builder fine = Digraph.builder();
      Digraph.Builder coarse = Digraph.builder();
      for (int arc = 0; arc < 25; arc++) {
        int from = random.nextInt(7);
        int to = random.nextInt(7);
        int units = random.nextInt(3);
        int crumbs = random.nextInt(10);
        fine.addArc(from, to, BigDecimal.valueOf(crumbs, places).add(BigDecimal.valueOf(units)));
        coarse.addArc(from, to, 1000L * units + crumbs);
      }
      int[] kept =
          trial % 2 == 0 && coarse.build().from(0) != coarse.build().to(0)
              ? new int[] {0}
              : new int[0];
      long twin = Arcbreak.solver().solve(coarse.build().keeping(kept)).weight().longValueExact();
      Solution solution = Arcbreak.solver().solve(fine.build().keeping(kept));
      assertThat(solution.isOptimal()).isTrue();
      assertThat(solution.weight())
          .isEqualByComparingTo(
              BigDecimal.valueOf(twin % 1000, places).add(BigDecimal.valueOf(twin / 1000)));
    }
  }

  @Test
  void provesAMatrixOfTwentyRowsOfDoubles() {
    Random random = new Random(2);
    Digraph.Builder matrix = Digraph.builder();
    for (int entry = 0; entry < 400; entry++) {
      matrix.addArc(entry / 20, entry % 20, random.nextDouble());
    }
    assertThat(Arcbreak.solver().solve(matrix.build()).isOptimal()).isTrue();
  }
}

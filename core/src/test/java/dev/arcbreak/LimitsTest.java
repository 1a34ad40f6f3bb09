package dev.arcbreak;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LimitsTest {
  private static final Digraph GRAPH = TestGraphs.uniform(3000, 12_000, 1);
  private static final Solver BRIEF = Arcbreak.solver().effort(0.03);

  @Test
  void aDistantDeadlineLeavesTheEffortsAnswer() {
    int[] usual = BRIEF.solve(GRAPH).order();
    assertThat(BRIEF.deadline(Duration.ofHours(1)).solve(GRAPH).order()).isEqualTo(usual);
    assertThat(BRIEF.deadline(Instant.MAX).solve(GRAPH).order()).isEqualTo(usual);
  }

  @Test
  @Timeout(60)
  void aDeadlineEndsAnEndlessEffort() {
    Solver endless = Arcbreak.solver().effort(1e6);
    TestGraphs.assertValid(GRAPH, endless.deadline(Duration.ofMillis(100)).solve(GRAPH));
    TestGraphs.assertValid(GRAPH, endless.deadline(Instant.MIN).solve(GRAPH));
  }

  @Test
  void evenWithNoTimeTheAnswerIsMinimalAndNearThatOfEffortZero() {
    Solution hurried = Arcbreak.solver().timeLimit(Duration.ZERO).solve(GRAPH);
    assertThat(hurried.isMinimal()).isTrue();
    assertThat(hurried.weight().doubleValue())
        .isLessThan(1.1 * Arcbreak.solver().effort(0).solve(GRAPH).weight().doubleValue());
  }

  @Test
  void theCallersExecutorIsUsedAndChangesNothing() {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    AtomicInteger tasks = new AtomicInteger();
    Solver borrowing =
        BRIEF
            .threads(Integer.MAX_VALUE)
            .executor(
                task -> {
                  tasks.incrementAndGet();
                  pool.execute(task);
                });
    try {
      assertThat(borrowing.solve(GRAPH).order()).isEqualTo(BRIEF.threads(1).solve(GRAPH).order());
    } finally {
      pool.shutdown();
    }
    assertThat(tasks).hasPositiveValue();
  }

  @Test
  void aLargeEffortFirstFindsTheDefaultAnswer() {
    for (int seed = 0; seed < 5; seed++) {
      Digraph graph = TestGraphs.uniform(45, 180, seed);
      Solution usual = Arcbreak.solver().solve(graph);
      Solution longer = Arcbreak.solver().effort(4).solve(graph);
      assertThat(longer.weight()).isLessThanOrEqualTo(usual.weight());
      assertThat(longer.lowerBound()).isGreaterThanOrEqualTo(usual.lowerBound());
    }
  }
}

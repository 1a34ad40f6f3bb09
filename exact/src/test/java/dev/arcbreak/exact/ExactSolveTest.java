package dev.arcbreak.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Certificate;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExactSolveTest {
  /** With no effort the default method leaves the work to this module. */
  private static final Solver EXACT = Arcbreak.solver().effort(0).exact(true);

  private static final Digraph TOO_HARD = Graphs.uniform(300, 3000, 1);

  @Test
  void theResultIsTheOptimumAndNoCertificateExceedsIt() {
    for (int seed = 0; seed < 70; seed++) {
      Random random = new Random(seed);
      Digraph graph = Graphs.awkward(13, 40 + random.nextInt(100), seed, random);
      Solution solution = EXACT.certificate(true).solve(graph);
      assertThat(solution.isOptimal()).as("seed %d", seed).isTrue();
      assertThat(IntStream.of(solution.cut()).filter(graph::isKept)).isEmpty();
      assertThat(IntStream.of(solution.cut()).mapToLong(graph::scaledWeight).sum())
          .isEqualTo(BruteForce.optimum(graph));
      Certificate certificate = solution.certificate().orElseThrow();
      BigInteger packed =
          IntStream.range(0, certificate.cycleCount())
              .mapToObj(certificate::amount)
              .reduce(BigInteger.ZERO, BigInteger::add);
      assertThat(new BigDecimal(packed))
          .isLessThanOrEqualTo(
              solution.weight().multiply(new BigDecimal(certificate.denominator())));
    }
  }

  @Test
  void theAnswerIsTheSameOnAnyNumberOfThreads() {
    // A graph on which the search alone misses the optimum, so that the proof must find it.
    Digraph graph =
        IntStream.range(0, 50)
            .mapToObj(seed -> Graphs.uniform(60, 300, seed))
            .filter(
                each ->
                    EXACT.exact(false).solve(each).cut().length
                        > Arcbreak.solver().effort(0.1).solve(each).cut().length)
            .findFirst()
            .orElseThrow();
    Solution alone = EXACT.threads(1).solve(graph);
    assertThat(alone.isOptimal()).isTrue();
    assertThat(alone.weight()).isLessThan(EXACT.exact(false).solve(graph).weight());
    assertThat(EXACT.threads(3).solve(graph).order()).isEqualTo(alone.order());
  }

  @Test
  void aTimeLimitLeavesAValidCutThatIsNotCalledOptimal() {
    Solution solution = EXACT.timeLimit(Duration.ofMillis(500)).allOptima(3).solve(TOO_HARD);
    assertThat(solution.isOptimal()).isFalse();
    assertThat(solution.optima()).isEmpty();
    assertThat(solution.allListed()).isFalse();
    assertNoThreadIsLeft();
  }

  @Test
  void anInterruptEndsTheSolveAndStaysSet() {
    Digraph graph = Graphs.circulant(101, 50);
    Solution solution =
        EXACT
            .onProgress(
                progress -> {
                  if (progress.elapsed().toMillis() >= 100) {
                    Thread.currentThread().interrupt();
                  }
                })
            .solve(graph);
    assertThat(Thread.interrupted() || solution.isOptimal()).isTrue();
    // The order 0, 1, 2 and so on cuts 1 + 2 + ... + 50 arcs, and none cuts fewer.
    assertThat(solution.lowerBound().intValueExact()).isLessThanOrEqualTo(1275);
    assertThat(solution.cut().length).isGreaterThanOrEqualTo(1275);
    assertNoThreadIsLeft();
  }

  @Test
  void theListenerHearsFromTheCallingThreadAndMayThrow() {
    List<Thread> threads = new ArrayList<>();
    Solver solver =
        EXACT.onProgress(
            progress -> {
              threads.add(Thread.currentThread());
              if (threads.size() == 10) {
                throw new IllegalStateException("enough");
              }
            });
    assertThatThrownBy(() -> solver.solve(TOO_HARD)).hasMessage("enough");
    assertThat(threads).containsOnly(Thread.currentThread());
    assertNoThreadIsLeft();
  }

  private static void assertNoThreadIsLeft() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("arcbreak"));
  }
}

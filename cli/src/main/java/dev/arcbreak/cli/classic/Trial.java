package dev.arcbreak.cli.classic;

import dev.arcbreak.Algorithm;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import dev.arcbreak.UnsuitableGraphException;
import dev.arcbreak.cli.common.Invocation;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One algorithm's run under a time limit.
 *
 * @param solution present if the status is {@link Status#DONE}
 * @param note why there is no solution
 */
record Trial(String name, Status status, @Nullable Solution solution, Duration time, String note) {
  enum Status {
    DONE,
    TIMEOUT,
    REFUSED,
    STOPPED
  }

  /** A named algorithm's time leaves out the bound, unless a minimal cut is asked for too. */
  static Trial run(
      Solver solver,
      @Nullable Algorithm algorithm,
      Digraph graph,
      boolean minimal,
      Duration limit) {
    String name = algorithm == null ? Names.AUTO : algorithm.name();
    Timed timed = algorithm == null ? null : new Timed(algorithm);
    // A named algorithm's effort goes only into its bound.
    Solver ready = timed == null ? solver : solver.algorithm(timed).effort(0);
    long began = System.nanoTime();
    Solution solution;
    try {
      solution = solveWithin(ready.minimal(minimal), graph, limit);
    } catch (UnsuitableGraphException refusal) {
      return new Trial(name, Status.REFUSED, null, Duration.ZERO, "" + refusal.getMessage());
    }
    Duration untilEnd = Duration.ofNanos(System.nanoTime() - began);
    if (Invocation.current().wasSignalled()) {
      return new Trial(name, Status.STOPPED, null, untilEnd, "stopped early");
    }
    Duration untilAnswer =
        timed == null || minimal ? untilEnd : Duration.ofNanos(timed.ended - began);
    if (untilAnswer.compareTo(limit) >= 0) {
      return new Trial(name, Status.TIMEOUT, null, untilAnswer, "exceeded the time limit");
    }
    return new Trial(name, Status.DONE, solution, untilAnswer, "");
  }

  /** Interrupts at the limit, since a solver that is given a time limit would use all of it. */
  private static Solution solveWithin(Solver solver, Digraph graph, Duration limit) {
    Thread solving = Thread.currentThread();
    CompletableFuture<Boolean> late =
        new CompletableFuture<Boolean>()
            .completeOnTimeout(true, TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS);
    CompletableFuture<Void> alarm =
        late.thenAccept(
            isLate -> {
              if (isLate) {
                solving.interrupt();
              }
            });
    try {
      return Invocation.current().interruptibly(() -> solver.solve(graph));
    } finally {
      late.complete(false);
      // This takes back an interrupt that came too late for the solver to see.
      alarm.join();
      Thread.interrupted();
    }
  }

  private static final class Timed implements Algorithm {
    private final Algorithm algorithm;
    private long ended;

    Timed(Algorithm algorithm) {
      this.algorithm = algorithm;
    }

    @Override
    public String name() {
      return algorithm.name();
    }

    @Override
    public int[] order(Digraph graph, Run run) {
      int[] order = algorithm.order(graph, run);
      ended = System.nanoTime();
      return order;
    }
  }
}

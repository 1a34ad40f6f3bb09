package dev.arcbreak;

import dev.arcbreak.graph.Orders;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One call of {@link Solver#solve}. */
final class Solve implements Algorithm.Run {
  private final Digraph graph;
  private final Settings settings;
  private final Thread caller = Thread.currentThread();
  private final long began = System.nanoTime();

  Solve(Digraph graph, Settings settings) {
    this.graph = graph;
    this.settings = settings;
  }

  Solution run(int @Nullable [] start) {
    int[] order =
        settings.algorithm == null
            ? Orders.identity(graph.vertexCount())
            : settings.algorithm.order(graph, this);
    return new Solution(graph, order, BigDecimal.ZERO, false, null);
  }

  @Override
  public long seed() {
    return settings.seed;
  }

  @Override
  public int threads() {
    return settings.threads;
  }

  @Override
  public boolean shouldStop() {
    return caller.isInterrupted()
        || (settings.timeLimit != null && System.nanoTime() - began > settings.timeLimit.toNanos());
  }
}

package dev.arcbreak.stream.rank;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The cheapest order measured so far: simultaneous moves can raise the cost. */
final class Cheapest {
  private final Field field;
  private int[] order;
  private @Nullable Long cost;

  Cheapest(Field field) {
    this.field = field;
    this.order = field.byWins();
  }

  void offer(int[] candidate, long candidateCost) {
    if (cost == null || candidateCost < cost) {
      order = candidate.clone();
      cost = candidateCost;
    }
  }

  /** Runs the passes that offer orders. An interrupt ends them with the best one so far. */
  Ranking after(Runnable passes, String guarantee) {
    try {
      passes.run();
    } catch (CancellationException interrupted) {
      field.run.warn("interrupted after pass " + field.run.passes() + "; this is the best so far");
    }
    return field.ranking(order, cost, guarantee);
  }
}

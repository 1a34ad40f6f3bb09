package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;

/** Many short anneals side by side, which beat one long one on a small component. */
final class RestartSearch implements Search {
  static final int MAX_ARCS = 2000;

  private static final int WORK_PER_ARC_AND_STEP = 50;
  private static final int MIN_STEPS = 8;
  private static final int MAX_STEPS = 80;

  /** A short run must melt the last one's order, and gains nothing once it is frozen. */
  private static final double HOTTER = 1.3;

  private static final double LESS_COLD = 2;

  /** Runs start in batches of this many at least, so that threads share them evenly. */
  private static final int BATCH = 4;

  private final Arcs arcs;
  private final Schedule schedule;
  private final double stage;
  private final long seed;
  private final int steps;
  private int[] best;
  private long bestCost;
  private long credit;
  private long runs;

  RestartSearch(
      Arcs arcs, int[] order, Schedule schedule, double stage, long expectedWork, long seed) {
    this.arcs = arcs;
    this.schedule = schedule.scaled(HOTTER, LESS_COLD);
    this.stage = stage;
    this.seed = seed;
    long allSteps = expectedWork / ((long) WORK_PER_ARC_AND_STEP * arcs.count());
    steps = (int) Math.max(MIN_STEPS, Math.min(MAX_STEPS, allSteps / (4 * BATCH)));
    best = order;
    bestCost = Orders.cost(arcs, Orders.ranksOf(order));
  }

  @Override
  public void advance(long work, double progress, Workers workers) {
    credit += work;
    long batchWork = (long) BATCH * steps * WORK_PER_ARC_AND_STEP * arcs.count();
    int batches = (int) ((credit + batchWork / 2) / batchWork);
    credit -= batches * batchWork;
    int[][] orders = new int[BATCH * batches][];
    workers
        .forWork(batches * batchWork)
        .run(orders.length, run -> orders[run] = anneal(runs + run, workers));
    runs += orders.length;
    for (int[] order : orders) {
      long cost = Orders.cost(arcs, Orders.ranksOf(order));
      if (cost <= bestCost) {
        bestCost = cost;
        best = order;
      }
    }
  }

  private int[] anneal(long run, Workers workers) {
    Annealer annealer = new Annealer(arcs, best, new Rng(Rng.derive(seed, run)));
    int[] found = best;
    long foundCost = bestCost;
    // Where the order is worth building on, every second run does so.
    double first = run % 2 == 0 ? stage : 0;
    for (int step = 0; step <= steps && !workers.shouldStop(); step++) {
      annealer.step(step < steps ? schedule.at(first + (1 - first) * step / steps) : 0, workers);
      long cost = annealer.cost();
      if (cost <= foundCost) {
        foundCost = cost;
        found = annealer.order();
      }
    }
    return found;
  }

  @Override
  public long cost() {
    return bestCost;
  }

  @Override
  public int[] order() {
    return best;
  }
}

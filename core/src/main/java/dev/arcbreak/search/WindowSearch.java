package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;

/**
 * One long anneal of a large component, in rounds. A round sweeps and reshuffles the whole order,
 * then cuts it into windows and anneals each alone. An arc between two windows costs the same
 * however they are ordered inside, so the windows can run on any threads.
 */
final class WindowSearch implements Search {
  private static final long WINDOW_WORK_PER_ARC = 600;
  private static final long MIN_WINDOW_WORK_PER_ARC = 40;
  private static final long MIN_ROUNDS = 55;
  private static final int WHOLE_SWEEPS = 1;
  private static final int MIN_WINDOWS = 2;
  private static final int MAX_WINDOWS = 16;
  private static final int MIN_ARCS_PER_WINDOW = 5000;
  private static final double BORDER_SHIFT = 0.6;

  private final Annealer whole;
  private final Schedule schedule;
  private final double stage;
  private final Rng rng;
  private final long annealWorkPerRound;
  private int[] best;
  private long bestCost;
  private long credit;
  private int round;

  WindowSearch(
      Arcs arcs, int[] order, Schedule schedule, double stage, long expectedWork, long seed) {
    this.schedule = schedule;
    this.stage = stage;
    rng = new Rng(seed);
    whole = new Annealer(arcs, order, rng);
    best = order;
    bestCost = whole.cost();
    annealWorkPerRound = Math.min(WINDOW_WORK_PER_ARC * arcs.count(), expectedWork / MIN_ROUNDS);
  }

  @Override
  public void advance(long work, double progress, Workers workers) {
    credit += work;
    double temperature = schedule.at(stage + (1 - stage) * progress);
    while (credit > 0 && !workers.shouldStop()) {
      long before = whole.work();
      if (annealWorkPerRound < MIN_WINDOW_WORK_PER_ARC * whole.graph().arcCount()) {
        whole.step(temperature, workers);
      } else {
        whole.step(temperature, WHOLE_SWEEPS, workers);
        credit -= annealWindows(temperature, workers);
      }
      long cost = whole.cost();
      if (cost < bestCost) {
        bestCost = cost;
        best = whole.order();
      }
      credit -= whole.work() - before;
    }
  }

  private long annealWindows(double temperature, Workers workers) {
    int[] order = whole.order();
    int[] rank = Orders.ranksOf(order);
    int n = order.length;
    // Fewer windows mix the order better, so there are more only where they add threads.
    int useful = Math.min(MAX_WINDOWS, whole.graph().arcCount() / MIN_ARCS_PER_WINDOW);
    int count = Math.max(MIN_WINDOWS, Math.min(useful, workers.lanes())) << (round++ % 2);
    int[] borders = new int[count + 1];
    double shift = (rng.nextDouble() - 0.5) * BORDER_SHIFT;
    Arrays.setAll(borders, i -> i == 0 ? 0 : i == count ? n : (int) ((i + shift) * n / count));
    long seed = rng.nextLong();
    long[] spent = new long[count];
    workers.run(
        count,
        task -> {
          // The middle windows hold the most cycles, so they go first.
          int i = count / 2 + (task % 2 == 0 ? task / 2 : -(task + 1) / 2);
          Window window = new Window(whole.graph(), order, rank, borders[i], borders[i + 1]);
          Rng own = new Rng(Rng.derive(seed, i));
          spent[i] = window.anneal(temperature, annealWorkPerRound / count, own, workers);
        });
    whole.setOrder(order);
    return Arrays.stream(spent).sum();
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

package dev.arcbreak.search;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.tuning.Tuning;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * One long anneal that several threads share. Each round cuts the order into stretches, the
 * <em>windows</em>, and anneals each alone: an arc between two windows costs the same however they
 * are ordered inside. Between rounds one thread sweeps the whole order, for the moves that cross a
 * border.
 */
final class WindowSearch implements Search {
  private static final int MAX_WINDOWS = 16;

  private final Neighbours graph;
  private final Annealer whole;
  private final Schedule schedule;
  private final double stage;
  private final Rng rng;
  private final long roundWork;
  private MoveShares windowShares = new MoveShares();
  private int[] order;
  private int[] best;
  private long bestCost;
  private double wholeCredit;
  private int round;

  WindowSearch(
      Neighbours graph,
      int[] order,
      Schedule schedule,
      double stage,
      long expectedWork,
      long seed) {
    this.graph = graph;
    this.schedule = schedule;
    this.stage = stage;
    rng = new Rng(seed);
    whole = new Annealer(graph, order, new MoveShares(), rng);
    this.order = order.clone();
    best = order;
    bestCost = whole.cost();
    roundWork =
        (long)
            Math.min(
                Tuning.WINDOW_WORK_PER_ARC * graph.arcCount(),
                (double) expectedWork / Tuning.LEAST_ROUNDS);
  }

  @Override
  public long advance(long work, double progress, Workers workers) {
    long used = 0;
    double temperature = schedule.at(stage + (1 - stage) * progress);
    while (used < work && !workers.shouldStop()) {
      long wholeWork = wholeCredit > 0 ? moveInWholeOrder(temperature, workers) : 0;
      long spent = wholeWork + annealWindows(temperature, workers);
      used += spent;
      wholeCredit += Tuning.WHOLE_ORDER_SHARE * (double) spent - (double) wholeWork;
    }
    return used;
  }

  /** A sweep, and as many drags as the credit pays for. Returns the work. */
  private long moveInWholeOrder(double temperature, Workers workers) {
    long before = whole.work();
    whole.setOrder(order);
    whole.move(temperature, before + (long) wholeCredit, workers);
    order = whole.order();
    return whole.work() - before;
  }

  private long annealWindows(double temperature, Workers workers) {
    int[] rank = Orders.ranksOf(order);
    int count = nextWindowCount(workers.lanes());
    int[] borders = borders(count);
    long seed = rng.nextLong();
    long[] costs = new long[count];
    MoveShares[] shares = new MoveShares[count];
    IntToLongFunction annealOne =
        i -> {
          shares[i] = windowShares.copy();
          Window window = new Window(graph, order, rank, borders[i], borders[i + 1]);
          Rng own = new Rng(Rng.derive(seed, i));
          Window.Outcome outcome =
              window.anneal(temperature, roundWork / count, shares[i], own, workers);
          costs[i] = outcome.cost();
          return outcome.work();
        };
    long work = workers.forWork(roundWork).sum(count, annealOne);
    windowShares = shares[count / 2];
    long cost = Arrays.stream(costs).sum();
    assert cost == graph.cost(Orders.ranksOf(order)) : "the windows miscounted their cost";
    if (cost < bestCost) {
      bestCost = cost;
      best = order.clone();
    }
    return work;
  }

  /**
   * Few windows mix the order best, so there are more only for threads, for the cache, and in turn
   * where vertices have so many arcs that a small window still holds cycles and is quicker to
   * sweep.
   */
  private int nextWindowCount(int lanes) {
    int arcs = graph.arcCount();
    int forThreads = Math.min(lanes, arcs / Tuning.LEAST_WINDOW_ARCS);
    int forCache = 2 * Integer.highestOneBit(arcs / Tuning.WINDOW_ARCS);
    int fewest = Math.max(2, Math.max(forThreads, forCache));
    int sizes = Math.max(1, 30 - Integer.numberOfLeadingZeros(arcs / graph.vertexCount()));
    return (int) Math.min(MAX_WINDOWS, (long) fewest << (round++ % sizes));
  }

  /** Gives each window about the same number of arcs' ends. */
  private int[] borders(int count) {
    double shift = (2 * rng.nextDouble() - 1) * Tuning.BORDER_SHIFT;
    double endsPerWindow = 2.0 * graph.arcCount() / count;
    int[] borders = new int[count + 1];
    long ends = 0;
    int place = 0;
    for (int i = 1; i < count; i++) {
      while ((double) ends < (i + shift) * endsPerWindow) {
        ends += graph.degree(order[place++]);
      }
      borders[i] = place;
    }
    borders[count] = order.length;
    return borders;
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

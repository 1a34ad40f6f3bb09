package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.tuning.Tuning;
import java.util.Arrays;

/**
 * Several anneals side by side, for a budget that is more than one can use. Each that ends is
 * recombined with the best order so far, and the next begins by heating that order again.
 */
final class ReheatSearch implements Search {
  private final Arcs arcs;
  private final Neighbours graph;
  private final Schedule schedule;
  private final double firstStage;
  private final long seed;
  private final double annealCount;
  private Chain[] chains = new Chain[0];
  private int[] best;
  private long bestCost;
  private double lastProgress;

  ReheatSearch(
      Arcs arcs, int[] order, Schedule schedule, double stage, double annealCount, long seed) {
    this.arcs = arcs;
    this.schedule = schedule;
    this.seed = seed;
    this.annealCount = annealCount;
    firstStage = stage;
    graph = Neighbours.of(arcs);
    best = order;
    bestCost = Orders.costOf(arcs, order);
  }

  @Override
  public long advance(long work, double progress, Workers workers) {
    if (chains.length == 0) {
      int count = annealCount == 0 ? 1 : (int) Math.max(2, Math.min(workers.lanes(), annealCount));
      chains = new Chain[count];
      Arrays.setAll(chains, i -> new Chain(new Rng(Rng.derive(seed, i))));
    }
    double anneals = Math.max(1, Math.floor(annealCount / chains.length));
    double from = lastProgress * anneals;
    double to = Math.min(progress * anneals, Math.nextDown(anneals));
    lastProgress = progress;
    workers
        .forWork(work)
        .run(chains.length, i -> chains[i].advance(work / chains.length, from, to, workers));
    for (Chain chain : chains) {
      if (chain.hasNews || progress >= 1) {
        best = Crossover.of(arcs, chain.found, best);
        bestCost = Orders.costOf(arcs, best);
      } else if (chain.foundCost < bestCost) {
        best = chain.found;
        bestCost = chain.foundCost;
      }
      chain.hasNews = false;
    }
    return work;
  }

  @Override
  public long cost() {
    return bestCost;
  }

  @Override
  public int[] order() {
    return best;
  }

  /** One thread's anneals, one after the other. */
  private final class Chain {
    private final Rng rng;
    private final Annealer annealer;

    /** The best order that this chain knows. */
    private int[] found = best;

    private long foundCost = Long.MAX_VALUE;
    private long anneal;
    private double stage = firstStage;
    private long workLimit;
    private boolean hasNews;

    Chain(Rng rng) {
      this.rng = rng;
      annealer = new Annealer(graph, best, new MoveShares(), rng);
    }

    /** Spends the work on going from one point to another; an anneal runs from k to k + 1. */
    void advance(long work, double from, double to, Workers workers) {
      workLimit += work;
      while (annealer.work() < workLimit && !workers.shouldStop()) {
        double left = Math.min(1, (double) (workLimit - annealer.work()) / (double) work);
        double point = to - (to - from) * left;
        if ((long) point > anneal) {
          anneal = (long) point;
          reheat();
        }
        double cooled = Math.max(0, point - (double) anneal);
        annealer.step(schedule.at(stage + (1 - stage) * cooled), Long.MAX_VALUE, workers);
        long cost = annealer.cost();
        if (cost < foundCost) {
          foundCost = cost;
          found = annealer.order();
        }
      }
    }

    private void reheat() {
      found = Crossover.of(arcs, annealer.order(), Crossover.of(arcs, found, best));
      foundCost = Orders.costOf(arcs, found);
      workLimit -= Crossover.work(arcs) * 2;
      hasNews = true;
      annealer.setOrder(found);
      stage = Tuning.COOLEST_REHEAT * rng.nextDouble();
    }
  }
}

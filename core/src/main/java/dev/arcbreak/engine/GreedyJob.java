package dev.arcbreak.engine;

import dev.arcbreak.bound.GreedyPacking;
import dev.arcbreak.bound.HubPacking;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.tuning.Tuning;

/** One run of the greedy packing along a tangle's best order, for as long as it rises fast. */
final class GreedyJob extends Job {
  private final Tangle tangle;
  private final GreedyPacking packing;
  private final long sureWork;
  private final double leastRate;
  private long spent;
  private long spentAtLastLook;
  private double weightAtLastLook;
  private boolean done;

  /**
   * Sets up the run.
   *
   * @param sureWork what the short cycles get whatever they gain
   * @param leastRate the share of the gap to the cut that a unit of any other work must close
   */
  GreedyJob(Tangle tangle, long sureWork, double leastRate, Workers workers) {
    this.tangle = tangle;
    this.sureWork = sureWork;
    this.leastRate = leastRate;
    tangle.track().costWhenPacked = tangle.cost();
    packing =
        new GreedyPacking(tangle.arcs(), tangle.order(), tangle.denominator(), sureWork, workers);
  }

  @Override
  long work(long work, double progress, Workers workers) {
    boolean onTrust = packing.seeksShortCycles() && spent < sureWork;
    long used = packing.advance(work, workers);
    spent += used;
    done = used < work;
    // Long cycles come unevenly, so the rate is taken over the last third of the work.
    if (onTrust || 2 * spent >= 3 * spentAtLastLook) {
      double weight = (double) packing.weight();
      double wanted =
          leastRate * (double) (spent - spentAtLastLook) * ((double) tangle.cost() - weight);
      done |= !onTrust && weight - weightAtLastLook < wanted;
      spentAtLastLook = spent;
      weightAtLastLook = weight;
    }
    return used;
  }

  @Override
  void finish(Workers workers) {
    boolean rose = tangle.offerPacking(packing.cycles());
    if (tangle.provedShare() < Tuning.FAR_BOUND
        && sureWork / tangle.arcs().count() >= HubPacking.WORK_PER_ARC) {
      rose |= tangle.offerPacking(HubPacking.of(tangle.arcs(), tangle.denominator(), workers));
    }
    if (rose) {
      tangle.track().packing = null;
    }
  }

  @Override
  boolean isDone() {
    return done;
  }
}

package dev.arcbreak.engine;

import dev.arcbreak.bound.Packing;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.search.Crossover;
import dev.arcbreak.search.Rounding;
import dev.arcbreak.tuning.Tuning;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of the cycle packing on a tangle, which also rounds its fractional cut to orders. */
final class BoundJob extends Job {
  /**
   * How often in a run the packing is turned into a bound, which costs a few rounds' work. A short
   * run that is far from a proof does so only at its end.
   */
  private static final int READINGS = 4;

  private final Tangle tangle;
  private final Packing packing;
  private final boolean forCertificate;
  private final long seed;
  private final int roundings;

  /** They are taken in the course of the run, and rounded side by side at the next reading. */
  private final List<float[]> fractionalCuts = new ArrayList<>();

  private int readings;
  private long workSinceReading;
  private int roundingsLeft;

  /** The roundings so far, recombined. */
  private int @Nullable [] rounded;

  BoundJob(
      Tangle tangle,
      Packing packing,
      long expectedWork,
      boolean forCertificate,
      boolean mayRound,
      long seed) {
    this.tangle = tangle;
    this.packing = packing;
    this.seed = seed;
    this.forCertificate = forCertificate;
    double affordable = (double) expectedWork / tangle.arcs().count() / Rounding.WORK_PER_ARC;
    double wanted = Math.min(Tuning.MOST_ROUNDINGS, 1 + Tuning.ROUNDING_SHARE * affordable);
    roundings = mayRound && affordable > 1 ? (int) wanted : 0;
    roundingsLeft = roundings;
    packing.begin(tangle.order(), expectedWork);
  }

  @Override
  long work(long work, double progress, Workers workers) {
    long used = packing.advance(work, progress, workers);
    workSinceReading += used;
    if (progress < 1 && progress * READINGS >= readings + 1) {
      readings++;
      readOnTheWay(workers);
    }
    if (roundingsLeft > 1 && progress >= 1 - (roundingsLeft - 1) * Tuning.ROUNDING_INTERVAL) {
      roundingsLeft--;
      fractionalCuts.add(packing.cutShares());
    }
    return used;
  }

  private void readOnTheWay(Workers workers) {
    boolean mayGuide =
        roundings > 0 && tangle.takesGuidance() && tangle.provedShare() > Tuning.FAR_BOUND;
    if (mayGuide && readings == READINGS - 1) {
      // Where a rounding cuts too much, the packing lacks cycles. The rest of the run seeks those.
      read(true, workers);
      packing.follow(rounded == null ? tangle.order() : rounded);
    } else if (tangle.provedShare() > Tuning.PROVABLE_BOUND) {
      read(roundings == Tuning.MOST_ROUNDINGS, workers);
    } else if (workSinceReading > Tuning.USUAL_WORK) {
      read(false, workers);
    }
  }

  @Override
  void finish(Workers workers) {
    read(roundings > 0, workers);
  }

  /** Turns the packing into a bound, and beside that rounds the fractional cuts that wait. */
  private void read(boolean roundsPresentCut, Workers workers) {
    workSinceReading = 0;
    if (!tangle.isOpen() || workers.shouldStop()) {
      fractionalCuts.clear();
    } else if (roundsPresentCut) {
      fractionalCuts.add(packing.cutShares());
    }
    int[][] orders = new int[fractionalCuts.size()][];
    workers
        .forWork(Rounding.WORK_PER_ARC * tangle.arcs().count())
        .run(
            orders.length + 1,
            task -> {
              if (task == orders.length) {
                tangle.offerPacking(packing.cycles());
              } else {
                orders[task] = round(task, workers.alone());
              }
            });
    fractionalCuts.clear();
    recombine(orders, workers);
  }

  /** Each rounding errs in other places, so their recombination is better than any of them. */
  private void recombine(int[][] orders, Workers workers) {
    int[] best = rounded;
    for (int i = 0; i < orders.length && tangle.isOpen() && !workers.shouldStop(); i++) {
      best = best == null ? orders[i] : Crossover.of(tangle.arcs(), orders[i], best);
    }
    if (best != null) {
      rounded = best;
      tangle.offer(best);
      tangle.track().rounded = best;
      tangle.track().roundingGap =
          1 - tangle.packedWeight() / (double) Orders.costOf(tangle.arcs(), best);
    }
  }

  private int[] round(int index, Workers workers) {
    if (workers.shouldStop()) {
      return tangle.order();
    }
    Arcs arcs = tangle.arcs();
    float[] shares = fractionalCuts.get(index);
    int[] rough = Rounding.of(arcs, arc -> shares[arc], tangle.order(), workers);
    return Rounding.settle(
        arcs,
        tangle.respectingKept(rough),
        Rng.derive(seed, (long) READINGS * index + readings),
        workers);
  }

  @Override
  boolean isDone() {
    return forCertificate ? tangle.provedShare() >= 1 : !tangle.isOpen();
  }
}

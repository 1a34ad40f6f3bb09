package dev.arcbreak.engine;

import dev.arcbreak.bound.Packing;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.search.Crossover;
import dev.arcbreak.search.Rounding;
import dev.arcbreak.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/** One run of the cycle packing on a tangle, which also rounds its fractional cut to orders. */
final class BoundJob implements Phase.Job {
  /** How often in a run the packing is turned into a bound, which costs a few rounds' work. */
  private static final int READINGS = 4;

  private final Tangle tangle;
  private final Packing packing;
  private final boolean forCertificate;
  private final long seed;
  private int readings;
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
    if (mayRound && affordable > 1) {
      roundingsLeft = (int) Math.min(Tuning.MOST_ROUNDINGS, 1 + Tuning.ROUNDING_SHARE * affordable);
    }
    packing.begin(tangle.order(), expectedWork);
  }

  @Override
  public void advance(long work, double progress, Workers workers) {
    packing.advance(work, progress, workers);
    if (progress < 1 && progress * READINGS >= readings + 1) {
      readings++;
      offerPacking();
    }
    if (roundingsLeft > 1 && progress >= 1 - (roundingsLeft - 1) * Tuning.ROUNDING_INTERVAL) {
      round(workers);
    }
  }

  @Override
  public void finish(Workers workers) {
    offerPacking();
    if (roundingsLeft > 0) {
      round(workers);
    }
  }

  /** Each rounding errs in other places, so their recombination is better than any of them. */
  private void round(Workers workers) {
    roundingsLeft--;
    if (tangle.isOpen() && !workers.shouldStop()) {
      Arcs arcs = tangle.arcs();
      int[] rough = Rounding.of(arcs, packing::cutShare, tangle.order(), workers);
      long ownSeed = Rng.derive(seed, roundingsLeft);
      int[] settled = Rounding.settle(arcs, tangle.respectingKept(rough), ownSeed, workers);
      rounded = rounded == null ? settled : Crossover.of(arcs, settled, rounded);
      tangle.offerRounded(rounded);
    }
  }

  private void offerPacking() {
    tangle.offerPacking(packing.cycles(tangle.denominator()));
  }

  @Override
  public boolean isDone() {
    return forCertificate ? tangle.packedWeight() >= (double) tangle.cost() : !tangle.isOpen();
  }
}

package dev.arcbreak.engine;

import dev.arcbreak.bound.Packing;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.search.Rounding;

/** One run of the cycle packing on a tangle, which ends by rounding its fractional cut. */
final class BoundJob implements Phase.Job {
  /** How often in a run the packing is turned into a bound, which costs a few rounds' work. */
  private static final int READINGS = 4;

  private final Tangle tangle;
  private final Packing packing;
  private final boolean forCertificate;
  private final boolean rounds;
  private final long seed;
  private int readings;

  BoundJob(Tangle tangle, Packing packing, long expectedWork, Request request, long seed) {
    this.tangle = tangle;
    this.packing = packing;
    this.seed = seed;
    forCertificate = request.certificate();
    rounds = request.searches() && expectedWork / tangle.arcs().count() > 2 * Rounding.WORK_PER_ARC;
    packing.begin(tangle.order(), expectedWork);
  }

  @Override
  public void advance(long work, double progress, Workers workers) {
    packing.advance(work, progress, workers);
    if (progress < 1 && progress * READINGS >= readings + 1) {
      readings++;
      offerPacking();
    }
  }

  @Override
  public void finish(Workers workers) {
    offerPacking();
    if (rounds && tangle.isOpen() && !workers.shouldStop()) {
      int[] rounded = Rounding.of(tangle.arcs(), packing::cutShare, tangle.order(), workers);
      tangle.offerRounded(
          Rounding.settle(tangle.arcs(), tangle.respectingKept(rounded), seed, workers));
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

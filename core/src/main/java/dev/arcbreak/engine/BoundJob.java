package dev.arcbreak.engine;

import dev.arcbreak.bound.Packing;
import dev.arcbreak.graph.Workers;

/** One run of the cycle packing on a tangle. */
final class BoundJob implements Phase.Job {
  /** How often in a run the packing is turned into a bound, which costs a few rounds' work. */
  private static final int READINGS = 4;

  private final Tangle tangle;
  private final Packing packing;
  private final boolean forCertificate;
  private int readings;

  BoundJob(Tangle tangle, Packing packing, long expectedWork, boolean forCertificate) {
    this.tangle = tangle;
    this.packing = packing;
    this.forCertificate = forCertificate;
    packing.begin(tangle.order(), expectedWork);
  }

  @Override
  public void advance(long work, double progress, Workers workers) {
    packing.advance(work, progress, workers);
    if (progress < 1 && progress * READINGS >= readings + 1) {
      readings++;
      finish();
    }
  }

  @Override
  public void finish() {
    tangle.offerPacking(packing.cycles(tangle.denominator()));
  }

  @Override
  public boolean isDone() {
    return forCertificate ? tangle.packedWeight() >= (double) tangle.cost() : !tangle.isOpen();
  }
}

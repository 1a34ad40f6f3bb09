package dev.arcbreak.engine;

import java.util.List;

/** How an epoch's work is split between the bound and the search. */
final class Shares {
  private static final double EARLY = 0.35;
  private static final double LAST = 0.08;
  private static final double WHEN_TIGHT = 0.3;
  private static final double FOR_CERTIFICATE = 0.5;

  /** A packing needs about this much before its fractional cut is worth rounding. */
  private static final double SETTLING_WORK_PER_ARC = 1500;

  /** Up to this gap, repairing the rounded order beats annealing from the melt. */
  private static final double TIGHT_GAP = 0.06;

  /** Even with no budget the bound gets this much, up to a limit that no one notices. */
  private static final long FREE_WORK_PER_ARC = 1000;

  private static final long MAX_FREE_WORK = 30_000_000;

  private Shares() {}

  static boolean isTight(Tangle tangle) {
    return tangle.roundingGap() < TIGHT_GAP;
  }

  static long ofBound(long work, boolean last, Request request, List<Tangle> open, long arcCount) {
    double share = last ? lastShare(work, open, arcCount) : EARLY;
    long wanted = (long) ((request.certificate() ? FOR_CERTIFICATE : share) * (double) work);
    return Math.max(wanted, Math.min(FREE_WORK_PER_ARC * arcCount, MAX_FREE_WORK));
  }

  private static double lastShare(long work, List<Tangle> open, long arcCount) {
    long tightArcs = open.stream().filter(Shares::isTight).mapToLong(t -> t.arcs().count()).sum();
    double share = 2 * tightArcs > arcCount ? WHEN_TIGHT : LAST;
    double settling = SETTLING_WORK_PER_ARC * (double) arcCount / (double) Math.max(1, work);
    return settling <= EARLY ? Math.max(share, settling) : share;
  }
}

package dev.arcbreak.engine;

import dev.arcbreak.search.Search;
import java.util.List;

/** How an epoch's work is split between the bound and the search. */
final class Shares {
  private static final double EARLY = 0.35;
  private static final double LAST = 0.08;
  private static final double WHEN_PROMISING = 0.24;
  private static final double FOR_CERTIFICATE = 0.5;
  private static final double FOR_SWAPS = 0.05;

  /** With less work than this, the anneal has not run out of gains and makes better use of it. */
  private static final long CONVERGED_WORK_PER_ARC = 40_000;

  /** A young packing may yet become tight if its rounding leaves no wider a gap than this. */
  private static final double PROMISING_GAP = 0.12;

  /** The same for one too young to round, by the share of the first cut that it proves. */
  private static final double PROMISING_SHARE = 0.4;

  /** Up to this gap, repairing the rounded order beats annealing from the melt. */
  private static final double TIGHT_GAP = 0.06;

  /** Even with no budget the bound gets this much, up to a limit that no one notices. */
  private static final long FREE_WORK_PER_ARC = 1000;

  private static final long MAX_FREE_WORK = 30_000_000;

  private Shares() {}

  static boolean isTight(Tangle tangle) {
    return tangle.roundingGap() < TIGHT_GAP;
  }

  /** What the bound gets before it is known how tight it will be. */
  static long firstHelping(long work, boolean last, boolean certificate, long arcCount) {
    double share = certificate ? FOR_CERTIFICATE : last ? LAST : EARLY;
    long free = Math.min(FREE_WORK_PER_ARC * arcCount, MAX_FREE_WORK);
    return Math.max((long) (share * (double) work), free);
  }

  /** What the bound gets on top, for the tangles on which it may come to guide the search. */
  static long secondHelping(long work, List<Tangle> open) {
    double all = open.stream().mapToDouble(Tangle::cost).sum();
    double chosen = open.stream().filter(Shares::repaysMore).mapToDouble(Tangle::cost).sum();
    return (long) (WHEN_PROMISING * (double) work * chosen / Math.max(1, all));
  }

  /** What arc swaps get at the end of a search; small tangles gain more from further restarts. */
  static long forSwaps(long searchWork, List<Tangle> open, boolean weighted) {
    long arcCount = open.stream().mapToLong(tangle -> tangle.arcs().count()).sum();
    boolean pays =
        searchWork / CONVERGED_WORK_PER_ARC
                > arcCount * (weighted ? DefaultWork.FACTOR_FOR_WEIGHTS : 1)
            && open.stream().anyMatch(tangle -> Search.isOneLongAnneal(tangle.arcs()));
    return pays ? (long) (FOR_SWAPS * (double) searchWork) : 0;
  }

  static boolean repaysMore(Tangle tangle) {
    return tangle.roundingGap() < 1
        ? tangle.roundingGap() < PROMISING_GAP
        : tangle.packedWeight() > PROMISING_SHARE * (double) tangle.cost();
  }
}

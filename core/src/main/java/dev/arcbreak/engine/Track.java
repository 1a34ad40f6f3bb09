package dev.arcbreak.engine;

import dev.arcbreak.bound.Packing;
import org.jspecify.annotations.Nullable;

/** What the {@link Scheduler} has learnt of the methods on one tangle. */
final class Track {
  static final int LEVELS = 0;
  static final int ANNEAL = 1;

  /** The order that independent searches begin at. */
  final int[] firstOrder;

  /** Whether the levels and an anneal have been compared, or are known not to be worth it. */
  boolean tried;

  /** By what share of its cost the anneal ended behind the levels then. */
  double lead;

  /** Between the levels and the anneal; absent where there are no levels. */
  @Nullable Shares shares;

  /** The cost of the order that the greedy packing last followed. */
  long costWhenPacked;

  /** The fractional packing, to build on. */
  @Nullable Packing packing;

  /** The order that the packing suggests, as a place for the next search to begin. */
  int[] rounded;

  /** The share of that order's cost that the packing leaves unproved. */
  double roundingGap = 1;

  /** How many fractional runs in a row have gained nothing. */
  int stalls;

  /** How many independent searches have ended at the best cost since it was found. */
  int agreements;

  Track(int[] firstOrder) {
    this.firstOrder = firstOrder;
    rounded = firstOrder;
  }

  boolean levelsLead() {
    return shares != null && shares.of(LEVELS) > shares.of(ANNEAL);
  }
}

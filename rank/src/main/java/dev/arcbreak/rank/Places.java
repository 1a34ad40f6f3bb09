package dev.arcbreak.rank;

/**
 * Where an item stood when the games or ballots were resampled and ranked again. The range holds
 * its place in at least 90% of the resamples, and its place in the ranking itself.
 */
public final class Places {
  private final int best;
  private final int worst;
  private final double firstShare;

  Places(int best, int worst, double firstShare) {
    this.best = best;
    this.worst = worst;
    this.firstShare = firstShare;
  }

  /** Returns the top of the range, 1 being the first place. */
  public int best() {
    return best;
  }

  /** Returns the bottom of the range. */
  public int worst() {
    return worst;
  }

  /** Returns the share of the resamples in which the item came first, from 0 to 1. */
  public double firstShare() {
    return firstShare;
  }

  /** Such as {@code 2-5}, or {@code 1} for a range of one place. */
  @Override
  public String toString() {
    return best == worst ? Integer.toString(best) : best + "-" + worst;
  }
}

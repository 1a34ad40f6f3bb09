package dev.arcbreak.rank;

import dev.arcbreak.rank.order.Spread;

/**
 * Where an item stood when the games or ballots were resampled and ranked again. The range holds
 * its place in at least 90% of the resamples, and its place in the ranking itself.
 */
public final class Places {
  private final int place;
  private final Spread.Range range;
  private final int resamples;

  Places(int place, Spread.Range range, int resamples) {
    this.place = place;
    this.range = range;
    this.resamples = resamples;
  }

  /** Returns the top of the range, 1 being the first place. */
  public int best() {
    return Math.min(place, range.best() + 1);
  }

  /** Returns the bottom of the range. */
  public int worst() {
    return Math.max(place, range.worst() + 1);
  }

  /** Returns the share of the resamples in which the item came first, from 0 to 1. */
  public double firstShare() {
    return (double) range.firsts() / resamples;
  }

  /** Returns the lower end of the 90% interval of {@link Standing#strength()}. */
  public double weakest() {
    return range.weakest();
  }

  /** Returns its upper end. */
  public double strongest() {
    return range.strongest();
  }

  /** Such as {@code 2-5}, or {@code 1} for a range of one place. */
  @Override
  public String toString() {
    return best() == worst() ? Integer.toString(best()) : best() + "-" + worst();
  }
}

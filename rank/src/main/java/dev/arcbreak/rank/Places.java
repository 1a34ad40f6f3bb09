package dev.arcbreak.rank;

/**
 * Where an item stood when the games or ballots were resampled and ranked again. Each range holds
 * at least 90% of the resamples, and the ranking's own figure.
 *
 * @param best the top of the range of places, 1 being the first
 * @param firstShare the share of the resamples in which the item came first, from 0 to 1
 * @param weakest the lower end of the range of its strength
 */
public record Places(int best, int worst, double firstShare, double weakest, double strongest) {
  /** Such as {@code 2-5}, or {@code 1} for a range of one place. */
  @Override
  public String toString() {
    return best == worst ? Integer.toString(best) : best + "-" + worst;
  }
}

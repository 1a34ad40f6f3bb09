package dev.arcbreak.rank;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One item's line in a ranking. Its record counts games for {@link Results.Kind#GAMES}, and
 * otherwise the opponents that it outweighs, equals and trails head to head.
 */
public final class Standing {
  record Tally(long wins, long draws, long losses) {}

  /** What the place rests on. */
  record Support(long games, boolean few, int group, @Nullable Places places) {}

  private final int place;
  private final String name;
  private final Tally tally;
  private final double strength;
  private final Support support;

  Standing(int place, String name, Tally tally, double strength, Support support) {
    this.place = place;
    this.name = name;
    this.tally = tally;
    this.strength = strength;
    this.support = support;
  }

  /** Returns the place, 1 being the best. */
  public int place() {
    return place;
  }

  public String name() {
    return name;
  }

  public long wins() {
    return tally.wins();
  }

  public long draws() {
    return tally.draws();
  }

  public long losses() {
    return tally.losses();
  }

  /** Returns the Bradley-Terry strength: the logarithm of the odds of beating a middling item. */
  public double strength() {
    return strength;
  }

  /** Returns the range of places in the resamples, if there were any. */
  public Optional<Places> places() {
    return Optional.ofNullable(support.places());
  }

  /** Returns the number of its games, or of the ballots that rank it; 0 for a matrix. */
  public long games() {
    return support.games();
  }

  /** Tells whether {@link #games()} is below 30, and at most a third of the items' mean. */
  public boolean hasFewGames() {
    return support.few();
  }

  /**
   * Returns the item's group, 0 being the winner's. No chain of results connects items of different
   * groups, so their order means nothing.
   */
  public int group() {
    return support.group();
  }

  @Override
  public String toString() {
    return place + ". " + name + " " + wins() + "-" + draws() + "-" + losses();
  }
}

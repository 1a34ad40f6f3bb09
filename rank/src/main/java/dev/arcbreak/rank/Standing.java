package dev.arcbreak.rank;

/**
 * One item's line in a ranking. Its record counts games for {@link Results.Kind#GAMES}, and
 * otherwise the opponents that it outweighs, equals and trails head to head.
 */
public final class Standing {
  private final int place;
  private final String name;
  private final int wins;
  private final int draws;
  private final int losses;
  private final double strength;

  Standing(int place, String name, int wins, int draws, int losses, double strength) {
    this.place = place;
    this.name = name;
    this.wins = wins;
    this.draws = draws;
    this.losses = losses;
    this.strength = strength;
  }

  /** Returns the place, 1 being the best. */
  public int place() {
    return place;
  }

  public String name() {
    return name;
  }

  public int wins() {
    return wins;
  }

  public int draws() {
    return draws;
  }

  public int losses() {
    return losses;
  }

  /** Returns the Bradley-Terry strength: the logarithm of the odds of beating a middling item. */
  public double strength() {
    return strength;
  }

  @Override
  public String toString() {
    return place + ". " + name + " " + wins + "-" + draws + "-" + losses;
  }
}

package dev.arcbreak.rank;

import java.util.Optional;

/**
 * One item's line in a ranking. Its wins, draws and losses count games for {@link
 * Results.Kind#GAMES}, and otherwise the opponents that it outweighs, equals and trails.
 *
 * @param place 1 is the best
 * @param strength the logarithm of the odds of beating a middling item (Bradley and Terry)
 * @param places its ranges in the resamples, if there were any
 * @param games the number of its games, or of the ballots that rank it; 0 for a matrix
 * @param hasFewGames whether those are below 30, and at most a third of the items' mean
 * @param group 0 is the winner's; no chain of results connects items of different groups
 */
public record Standing(
    int place,
    String name,
    long wins,
    long draws,
    long losses,
    double strength,
    Optional<Places> places,
    long games,
    boolean hasFewGames,
    int group) {

  @Override
  public String toString() {
    return place + ". " + name + " " + wins + "-" + draws + "-" + losses;
  }
}

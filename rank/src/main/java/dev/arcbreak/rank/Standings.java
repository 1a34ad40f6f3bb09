package dev.arcbreak.rank;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.rank.order.HeadToHead;
import dev.arcbreak.rank.order.Spread;
import java.util.Optional;

/** Works out each item's line of the table. */
final class Standings {
  private Standings() {}

  static Standing[] byItem(Field field, int[] order, Spread spread) {
    Results results = field.results();
    int[] place = Orders.ranksOf(order);
    Evidence evidence = results.evidence();
    Standing.Tally[] tallies =
        evidence instanceof Games list ? list.tallies() : ofPairs(field.pairs());
    long[] games = field.games();
    double few = Field.fewGames(games);
    int[] group = Groups.of(results, order);
    Standing[] all = new Standing[order.length];
    for (int item = 0; item < all.length; item++) {
      all[item] =
          new Standing(
              place[item] + 1,
              results.names().get(item),
              tallies[item].wins(),
              tallies[item].draws(),
              tallies[item].losses(),
              field.fit().strength()[item],
              places(item, place[item], spread),
              games[item],
              few > 0 && games[item] <= few,
              group[item]);
    }
    return all;
  }

  private static Optional<Places> places(int item, int place, Spread spread) {
    if (spread.resamples() == 0) {
      return Optional.empty();
    }
    Spread.Range range = spread.ranges().get(item);
    return Optional.of(
        new Places(
            Math.min(place, range.best()) + 1,
            Math.max(place, range.worst()) + 1,
            (double) range.firsts() / spread.resamples(),
            range.weakest(),
            range.strongest()));
  }

  private static Standing.Tally[] ofPairs(HeadToHead pairs) {
    Standing.Tally[] tallies = new Standing.Tally[pairs.itemCount()];
    for (int item = 0; item < tallies.length; item++) {
      int[] bySign = new int[3];
      for (int slot = pairs.start()[item]; slot < pairs.start()[item + 1]; slot++) {
        bySign[1 - Long.signum(pairs.lead(slot))]++;
      }
      tallies[item] = new Standing.Tally(bySign[0], bySign[1], bySign[2]);
    }
    return tallies;
  }
}

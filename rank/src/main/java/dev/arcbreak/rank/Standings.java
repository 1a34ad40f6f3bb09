package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.rank.order.HeadToHead;
import dev.arcbreak.rank.order.Spread;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Works out each item's line of the table. */
final class Standings {
  /** An item has few games if it has fewer than these, and at most a third of the mean. */
  private static final int ALWAYS_ENOUGH_GAMES = 30;

  private static final int FEW_OF_THE_MEAN = 3;

  private Standings() {}

  static Standing[] byItem(Field field, int[] order, Spread spread) {
    Results results = field.results();
    int[] place = Orders.ranksOf(order);
    Evidence evidence = results.evidence();
    Standing.Tally[] tallies =
        evidence instanceof Games list ? ofGames(list) : ofPairs(field.pairs());
    long[] games = evidence == null ? new long[order.length] : evidence.appearances();
    double few = Arrays.stream(games).asDoubleStream().average().orElse(0) / FEW_OF_THE_MEAN;
    int[] group = Groups.of(results, order);
    Standing[] all = new Standing[order.length];
    for (int item = 0; item < all.length; item++) {
      boolean hasFew = few > 0 && games[item] < ALWAYS_ENOUGH_GAMES && (double) games[item] <= few;
      all[item] =
          new Standing(
              place[item] + 1,
              results.names().get(item),
              tallies[item],
              field.strength()[item],
              new Standing.Support(
                  games[item], hasFew, group[item], places(item, place[item], spread)));
    }
    return all;
  }

  private static @Nullable Places places(int item, int place, Spread spread) {
    return spread.resamples() == 0
        ? null
        : new Places(
            Math.min(place, spread.best()[item]) + 1,
            Math.max(place, spread.worst()[item]) + 1,
            (double) spread.firsts()[item] / spread.resamples());
  }

  private static Standing.Tally[] ofGames(Games games) {
    Digraph graph = games.graph();
    int[] wins = new int[graph.vertexCount()];
    int[] losses = new int[graph.vertexCount()];
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      wins[graph.from(arc)]++;
      losses[graph.to(arc)]++;
    }
    int[] draws = games.drawsByItem();
    Standing.Tally[] tallies = new Standing.Tally[wins.length];
    Arrays.setAll(tallies, item -> new Standing.Tally(wins[item], draws[item], losses[item]));
    return tallies;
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

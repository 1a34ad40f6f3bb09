package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.rank.order.BradleyTerry;
import dev.arcbreak.rank.order.HeadToHead;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * What can be said of the items before they are ordered.
 *
 * @param pairs with each draw as half a win for both sides
 * @param games each item's games or ballots
 */
record Field(Results results, HeadToHead pairs, long[] games, BradleyTerry.Fit fit) {
  /** Beyond this, one arc would drown the imaginary games that keep strengths finite. */
  private static final double MOST_GAMES_PER_ARC = 1e6;

  private static final int MOST_FEW_GAMES = 29;
  private static final int FEW_OF_THE_MEAN = 3;

  static Field of(Results results, BooleanSupplier stop) {
    Evidence evidence = results.evidence();
    Digraph all = evidence instanceof Games list ? list.played() : results.graph();
    HeadToHead pairs =
        evidence instanceof Games list
            ? list.points(all::scaledWeight)
            : HeadToHead.of(all, all::scaledWeight);
    double meanWeight = all.totalWeight().doubleValue() / Math.max(1, all.arcCount());
    double total = all.arcCount() * Math.max(1, Math.min(MOST_GAMES_PER_ARC, meanWeight));
    long[] games = evidence == null ? new long[all.vertexCount()] : evidence.appearances();
    double[] caution = new double[games.length];
    if (evidence instanceof Games) {
      // So at least half the record of an item with few games is imaginary.
      double enough = 2 * fewGames(games);
      double perGame = 2 * total / Math.max(1, Arrays.stream(games).asDoubleStream().sum());
      Arrays.setAll(caution, item -> perGame * Math.max(0, enough - (double) games[item]));
    }
    BradleyTerry.Model model = new BradleyTerry.Model(total, caution);
    return new Field(results, pairs, games, BradleyTerry.fit(pairs, model, stop));
  }

  /** The most games or ballots that are few. */
  static double fewGames(long[] games) {
    double mean = Arrays.stream(games).asDoubleStream().average().orElse(0);
    return Math.min(MOST_FEW_GAMES, mean / FEW_OF_THE_MEAN);
  }
}

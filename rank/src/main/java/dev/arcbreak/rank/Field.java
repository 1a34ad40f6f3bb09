package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.StrongComponents;
import dev.arcbreak.rank.order.Bootstrap;
import dev.arcbreak.rank.order.BradleyTerry;
import dev.arcbreak.rank.order.HeadToHead;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What can be said of the items before they are ordered, and their lines of the table afterwards.
 *
 * @param pairs with each draw as half a win for both sides
 * @param games each item's games or ballots
 * @param few the most games or ballots that are few
 */
record Field(Results results, HeadToHead pairs, long[] games, double few, BradleyTerry.Fit fit) {
  /** Beyond this, one arc would drown the imaginary games that keep strengths finite. */
  private static final double MOST_GAMES_PER_ARC = 1e6;

  private static final int MOST_FEW_GAMES = 29;
  private static final int FEW_OF_THE_MEAN = 3;
  private static final int TAILS = 20;

  /** A twentieth of the normal curve lies beyond this many standard errors. */
  private static final double ERRORS_TO_TAIL = 1.645;

  static Field of(Results results, BooleanSupplier stop) {
    Evidence evidence = results.evidence;
    Games list = evidence instanceof Games played ? played : null;
    Digraph all = list == null ? results.graph() : list.played();
    HeadToHead pairs =
        list == null ? HeadToHead.of(all, all::scaledWeight) : list.points(all::scaledWeight);
    double meanWeight = all.totalWeight().doubleValue() / Math.max(1, all.arcCount());
    double total = all.arcCount() * Math.max(1, Math.min(MOST_GAMES_PER_ARC, meanWeight));
    long[] games = evidence == null ? new long[all.vertexCount()] : evidence.appearances();
    double sum = Arrays.stream(games).asDoubleStream().sum();
    double few = Math.min(MOST_FEW_GAMES, sum / Math.max(1, games.length) / FEW_OF_THE_MEAN);
    // So at least half the record of an item with few games is imaginary.
    double perGame = list == null ? 0 : 2 * total / Math.max(1, sum);
    double[] caution = new double[games.length];
    Arrays.setAll(caution, item -> perGame * Math.max(0, 2 * few - (double) games[item]));
    BradleyTerry.Model model = new BradleyTerry.Model(total, caution);
    return new Field(results, pairs, games, few, BradleyTerry.fit(pairs, model, stop));
  }

  /** Returns the lines by item. */
  Standing[] standings(int[] order, List<Bootstrap.Sample> samples, boolean byStrength) {
    long[][] records = results.evidence instanceof Games list ? list.records() : pairs.records();
    double[] ascending = byStrength ? Arrays.stream(fit.strength()).sorted().toArray() : null;
    // Each meeting is listed from both sides, so the strong components are the groups.
    int[] component = StrongComponents.find(order.length, pairs.start(), pairs.opponent()).of();
    Map<Integer, Integer> groups = new HashMap<>();
    Standing[] all = new Standing[order.length];
    for (int place = 0; place < all.length; place++) {
      int item = order[place];
      Places range = samples.isEmpty() ? null : places(item, place, samples, ascending);
      all[item] =
          new Standing(
              place + 1,
              results.names().get(item),
              records[item][0],
              records[item][1],
              records[item][2],
              fit.strength()[item],
              Optional.ofNullable(range),
              games[item],
              few > 0 && games[item] <= few,
              groups.computeIfAbsent(component[item], unseen -> groups.size()));
    }
    return all;
  }

  /**
   * Where an item stood in the resamples, less the best and the worst twentieth. Resamples only
   * repeat what happened, so an unbeaten item is unbeaten in all of them. The strengths are
   * therefore stretched to what the standard error allows, and so are the places among {@code
   * ascending} strengths.
   */
  private Places places(
      int item, int place, List<Bootstrap.Sample> samples, double @Nullable [] ascending) {
    int low = samples.size() / TAILS;
    int high = samples.size() - 1 - low;
    int[] places = samples.stream().mapToInt(s -> s.place()[item]).sorted().toArray();
    double[] strengths = samples.stream().mapToDouble(s -> s.strength()[item]).sorted().toArray();
    double weakest = fit.strength()[item] - ERRORS_TO_TAIL * fit.error()[item];
    double strongest = fit.strength()[item] + ERRORS_TO_TAIL * fit.error()[item];
    int best = ascending == null ? place : Math.min(place, above(strongest, ascending));
    int worst = ascending == null ? place : Math.max(place, above(weakest, ascending) - 1);
    return new Places(
        Math.min(best, places[low]) + 1,
        Math.max(worst, places[high]) + 1,
        (double) Arrays.stream(places).filter(own -> own == 0).count() / places.length,
        Math.min(strengths[low], weakest),
        Math.max(strengths[high], strongest));
  }

  private static int above(double strength, double[] ascending) {
    return ascending.length - Math.abs(Arrays.binarySearch(ascending, strength) + 1);
  }
}

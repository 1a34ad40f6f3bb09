package dev.arcbreak.rank;

import dev.arcbreak.graph.StrongComponents;
import dev.arcbreak.rank.order.Bootstrap;
import dev.arcbreak.rank.order.BradleyTerry;
import dev.arcbreak.rank.order.HeadToHead;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out each item's line of the table. */
final class Standings {
  private static final int TAILS = 20;

  /** A twentieth of the normal curve lies beyond this many standard errors. */
  private static final double ERRORS_TO_TAIL = 1.645;

  /** Each item's record. */
  record Tally(long[] wins, long[] draws, long[] losses) {
    Tally(int items) {
      this(new long[items], new long[items], new long[items]);
    }
  }

  private Standings() {}

  static Standing[] byItem(Field field, int[] order, List<Bootstrap.Sample> samples, Ranker.By by) {
    HeadToHead pairs = field.pairs();
    Tally tally = field.results().evidence() instanceof Games list ? list.tally() : tally(pairs);
    double few = Field.fewGames(field.games());
    double[] ascending =
        by == Ranker.By.STRENGTH ? Arrays.stream(field.fit().strength()).sorted().toArray() : null;
    // Each meeting is listed from both sides, so the strong components are the groups.
    int[] component = StrongComponents.find(order.length, pairs.start(), pairs.opponent()).of();
    Map<Integer, Integer> groups = new HashMap<>();
    Standing[] all = new Standing[order.length];
    for (int place = 0; place < all.length; place++) {
      int item = order[place];
      all[item] =
          new Standing(
              place + 1,
              field.results().names().get(item),
              tally.wins[item],
              tally.draws[item],
              tally.losses[item],
              field.fit().strength()[item],
              samples.isEmpty()
                  ? Optional.empty()
                  : Optional.of(places(item, place, samples, field.fit(), ascending)),
              field.games()[item],
              few > 0 && field.games()[item] <= few,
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
  private static Places places(
      int item,
      int place,
      List<Bootstrap.Sample> samples,
      BradleyTerry.Fit fit,
      double @Nullable [] ascending) {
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

  private static Tally tally(HeadToHead pairs) {
    Tally tally = new Tally(pairs.itemCount());
    for (int item = 0; item < pairs.itemCount(); item++) {
      for (int slot = pairs.start()[item]; slot < pairs.start()[item + 1]; slot++) {
        long lead = pairs.lead(slot);
        (lead > 0 ? tally.wins : lead == 0 ? tally.draws : tally.losses)[item]++;
      }
    }
    return tally;
  }
}

package dev.arcbreak.rank.order;

import java.util.Arrays;
import java.util.List;

/**
 * Where the items stood in the resamples. Places count from 0.
 *
 * @param best for each item, the place that at most a twentieth of the resamples better
 * @param worst likewise at the other end
 * @param firsts how often each item came first
 */
public record Spread(int resamples, int[] best, int[] worst, int[] firsts) {
  public static final Spread NONE = new Spread(0, new int[0], new int[0], new int[0]);

  private static final int TAILS = 20;

  /** Takes each resample's places by item. */
  static Spread of(List<int[]> resamples) {
    if (resamples.isEmpty()) {
      return NONE;
    }
    int items = resamples.get(0).length;
    Spread spread = new Spread(resamples.size(), new int[items], new int[items], new int[items]);
    int[] places = new int[resamples.size()];
    for (int item = 0; item < items; item++) {
      for (int i = 0; i < places.length; i++) {
        places[i] = resamples.get(i)[item];
        spread.firsts[item] += places[i] == 0 ? 1 : 0;
      }
      Arrays.sort(places);
      spread.best[item] = places[places.length / TAILS];
      spread.worst[item] = places[places.length - 1 - places.length / TAILS];
    }
    return spread;
  }
}

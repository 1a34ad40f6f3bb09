package dev.arcbreak.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * All the cheapest orders of a few items, by dynamic programming over their subsets: time and
 * memory double with each item.
 */
final class Leaders {
  private final int[] items;

  /** What an item costs above each subset of the lower and of the upper half of the items. */
  private final long[][] costOverLow;

  private final long[][] costOverHigh;
  private final int lowBits;
  private final long[] least;

  /** Takes the items strongest first. */
  Leaders(HeadToHead pairs, int[] items) {
    this.items = items;
    int count = items.length;
    lowBits = count / 2;
    costOverLow = new long[count][];
    costOverHigh = new long[count][];
    for (int i = 0; i < count; i++) {
      long[] deficit = new long[count];
      for (int slot = pairs.start()[items[i]]; slot < pairs.start()[items[i] + 1]; slot++) {
        for (int j = 0; j < count; j++) {
          if (items[j] == pairs.opponent()[slot]) {
            deficit[j] = Math.max(0, -pairs.lead(slot));
          }
        }
      }
      costOverLow[i] = subsetSums(Arrays.copyOfRange(deficit, 0, lowBits));
      costOverHigh[i] = subsetSums(Arrays.copyOfRange(deficit, lowBits, count));
    }
    least = new long[1 << count];
    for (int set = 1; set < least.length; set++) {
      least[set] = cheapest(set);
    }
  }

  private static long[] subsetSums(long[] values) {
    long[] sums = new long[1 << values.length];
    for (int set = 1; set < sums.length; set++) {
      sums[set] = sums[set & (set - 1)] + values[Integer.numberOfTrailingZeros(set)];
    }
    return sums;
  }

  private long cheapest(int set) {
    long best = Long.MAX_VALUE;
    for (int left = set; left != 0; left &= left - 1) {
      long excess = costLedBy(Integer.numberOfTrailingZeros(left), set) - best;
      best += excess & (excess >> 63); // The minimum, without a branch to mispredict.
    }
    return best;
  }

  private long costLedBy(int first, int set) {
    return least[set ^ (1 << first)]
        + costOverLow[first][set & ((1 << lowBits) - 1)]
        + costOverHigh[first][set >> lowBits];
  }

  private boolean canLead(int first, int set) {
    return (set >> first & 1) == 1 && costLedBy(first, set) == least[set];
  }

  /** The cheapest order that gives each place to the strongest item that can take it. */
  int[] order() {
    int[] order = new int[items.length];
    int set = least.length - 1;
    for (int place = 0; place < order.length; place++) {
      int first = 0;
      while (!canLead(first, set)) {
        first++;
      }
      order[place] = items[first];
      set ^= 1 << first;
    }
    return order;
  }

  /** The items that come first in some cheapest order. */
  List<Integer> winners() {
    List<Integer> winners = new ArrayList<>();
    for (int i = 0; i < items.length; i++) {
      if (canLead(i, least.length - 1)) {
        winners.add(items[i]);
      }
    }
    return winners;
  }
}

package dev.arcbreak.rank.order;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * All the cheapest orders of a few items, by dynamic programming over their subsets: time and
 * memory double with each item.
 */
final class SubsetOrders {
  static final int MOST_ITEMS = 20;

  private static final long UNKNOWN = Long.MIN_VALUE;

  /** Strongest first; bit i of a set stands for item i of these. */
  private final int[] items;

  private final long[] merit;

  /** What an item costs above each subset of the lower and of the upper half of the items. */
  private final long[][] costOverLow;

  private final long[][] costOverHigh;
  private final int lowBits;
  private final int all;
  private final long[] least;

  /**
   * For the sets that end a cheapest order, the most that their items' height times merit sums to.
   */
  private final long[] agreement;

  SubsetOrders(HeadToHead pairs, Merits merits, int[] chosen) {
    merit = merits.of();
    items = Merits.sortedDown(chosen, merit);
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
    all = (1 << count) - 1;
    least = new long[all + 1];
    for (int set = 1; set <= all; set++) {
      least[set] = cheapest(set);
    }
    agreement = new long[all + 1];
    Arrays.fill(agreement, 1, all + 1, UNKNOWN);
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

  /** Recurses once for each item, so at most twenty deep. */
  private long agreementLedBy(int first, int set) {
    int rest = set ^ (1 << first);
    if (agreement[rest] == UNKNOWN) {
      agreement[rest] = agreementLedBy(bestLeader(rest), rest);
    }
    return agreement[rest] + merit[items[first]] * Integer.bitCount(rest);
  }

  private int bestLeader(int set) {
    int best = -1;
    long most = Long.MIN_VALUE;
    for (int first = 0; first < items.length; first++) {
      if (canLead(first, set) && agreementLedBy(first, set) > most) {
        best = first;
        most = agreementLedBy(first, set);
      }
    }
    return best;
  }

  /** The cheapest order that disagrees least with the merits. */
  int[] best() {
    return completed(new int[items.length], all);
  }

  private int[] completed(int[] order, int unplaced) {
    for (int set = unplaced; set != 0; ) {
      int first = bestLeader(set);
      order[order.length - Integer.bitCount(set)] = items[first];
      set ^= 1 << first;
    }
    return order;
  }

  /** The items that come first in some cheapest order. */
  int[] winners() {
    return IntStream.range(0, items.length)
        .filter(i -> canLead(i, all))
        .map(i -> items[i])
        .toArray();
  }

  /**
   * Lists cheapest orders: the best, then those that depart from it once, the highest departure
   * first, then those that depart twice, and so on.
   */
  List<int[]> list(long limit) {
    record Branch(int[] order, int unplaced) {}
    List<int[]> found = new ArrayList<>(List.of(best()));
    Queue<Branch> open = new ArrayDeque<>(List.of(new Branch(found.get(0), all)));
    while (!open.isEmpty() && found.size() < limit) {
      Branch branch = open.remove();
      for (int set = branch.unplaced(); set != 0; ) {
        int usual = bestLeader(set);
        for (int first = 0; first < items.length && found.size() < limit; first++) {
          if (first != usual && canLead(first, set)) {
            int[] order = branch.order().clone();
            order[order.length - Integer.bitCount(set)] = items[first];
            found.add(completed(order, set ^ (1 << first)));
            open.add(new Branch(order, set ^ (1 << first)));
          }
        }
        set ^= 1 << usual;
      }
    }
    return found;
  }
}

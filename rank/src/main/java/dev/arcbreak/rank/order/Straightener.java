package dev.arcbreak.rank.order;

import dev.arcbreak.graph.Orders;
import java.util.Arrays;

/**
 * Brings an order close to that of the merits in near-linear time, at no cost: every item stays
 * above those below it that it leads. It does the long moves that a search among many items cannot
 * afford.
 *
 * <p>Each item gets a level that is no lower than that of any item that it must stay above. The
 * levels start midway between the highest and the lowest such fit to the merits; each then moves
 * towards its own merit as far as its neighbours allow.
 */
record Straightener(HeadToHead pairs, int[] place) {
  private static final int ROUNDS = 3;
  private static final int ABOVE = -1;
  private static final int BELOW = 1;

  /** Returns the given order if the new one would disagree more. */
  static int[] straighten(HeadToHead pairs, Merits merits, int[] order) {
    long[] level = new Straightener(pairs, Orders.ranksOf(order)).levels(merits.of(), order);
    int[] sorted = Orders.sortedBy(order, item -> -level[item]);
    return merits.disagreementOf(sorted) < merits.disagreementOf(order) ? sorted : order;
  }

  private long[] levels(long[] merit, int[] order) {
    long[] low = new long[order.length];
    long[] level = new long[order.length];
    for (int i = 0; i < order.length; i++) {
      int upper = order[i];
      int lower = order[order.length - 1 - i];
      low[upper] = allowed(ABOVE, upper, merit[upper], low);
      level[lower] = allowed(BELOW, lower, merit[lower], level);
    }
    Arrays.setAll(level, item -> (level[item] + low[item]) / 2);
    for (int round = 0; round < 2 * ROUNDS; round++) {
      for (int i = 0; i < order.length; i++) {
        int item = order[round % 2 == 0 ? i : order.length - 1 - i];
        level[item] = allowed(ABOVE, item, allowed(BELOW, item, merit[item], level), level);
      }
    }
    return level;
  }

  /** The level nearest to the wish that the item's neighbours on one side allow. */
  private long allowed(int side, int item, long wish, long[] level) {
    long bound = side * wish;
    for (int slot = pairs.start()[item]; slot < pairs.start()[item + 1]; slot++) {
      int other = pairs.opponent()[slot];
      if (side * pairs.lead(slot) > 0 && side * (place[other] - place[item]) > 0) {
        bound = Math.max(bound, side * level[other]);
      }
    }
    return side * bound;
  }
}

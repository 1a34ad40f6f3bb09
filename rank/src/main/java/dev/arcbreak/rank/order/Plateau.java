package dev.arcbreak.rank.order;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * The orders that free moves of one item upward lead to, breadth first and the highest change
 * first. Swaps of neighbours are among those moves, so from any order it reaches all that have the
 * same upsets.
 */
final class Plateau {
  private final HeadToHead pairs;
  private final long limit;
  private final BooleanSupplier stop;
  private final List<int[]> found = new ArrayList<>();
  private final Set<IntBuffer> seen = new HashSet<>();

  Plateau(HeadToHead pairs, long limit, BooleanSupplier stop) {
    this.pairs = pairs;
    this.limit = limit;
    this.stop = stop;
  }

  /** Returns the one list of all that it has found, which grows with each call. */
  List<int[]> explore(int[] start) {
    int next = found.size();
    add(start);
    while (next < found.size() && found.size() < limit && !stop.getAsBoolean()) {
      expand(found.get(next++));
    }
    return found;
  }

  private void add(int[] order) {
    if (found.size() < limit && seen.add(IntBuffer.wrap(order))) {
      found.add(order);
    }
  }

  private void expand(int[] order) {
    int reach = InsertionSearch.reach(order.length);
    long[] gain = pairs.sumAbove(order, pairs::lead);
    for (int to = 0; to < order.length; to++) {
      int end = found.size() < limit ? Math.min(order.length, to + reach) : 0;
      for (int from = to + 1; from < end; from++) {
        if (gain[order[from]] == 0 && found.size() < limit) {
          int[] next = order.clone();
          System.arraycopy(order, to, next, to + 1, from - to);
          next[to] = order[from];
          add(next);
        }
      }
      // From here on, the gains are those of moving to just below this item.
      for (int slot = pairs.start()[order[to]]; slot < pairs.start()[order[to] + 1]; slot++) {
        gain[pairs.opponent()[slot]] += pairs.lead(slot);
      }
    }
  }
}

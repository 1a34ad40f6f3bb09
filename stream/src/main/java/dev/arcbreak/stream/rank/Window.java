package dev.arcbreak.stream.rank;

import dev.arcbreak.graph.Orders;
import java.util.Arrays;

/** A few consecutive vertices whose pairs are all known, numbered by their first order. */
final class Window {
  private final long[] cells;
  private final int firstCell;
  private final int[] order;

  /** The cells hold, for each later vertex in turn, the net weight from each earlier one to it. */
  Window(long[] cells, int firstCell, int size) {
    this.cells = cells;
    this.firstCell = firstCell;
    this.order = Orders.identity(size);
  }

  private long net(int from, int to) {
    return from < to
        ? cells[firstCell + to * (to - 1) / 2 + from]
        : -cells[firstCell + from * (from - 1) / 2 + to];
  }

  /** Moves each vertex to its best place until none gains; returns the total gain. */
  long insertUntilStable() {
    long total = 0;
    for (long before = -1; total > before; ) {
      before = total;
      for (int vertex = 0; vertex < order.length; vertex++) {
        total += insert(vertex);
      }
    }
    return total;
  }

  private long insert(int vertex) {
    int position = 0;
    while (order[position] != vertex) {
      position++;
    }
    long bestGain = 0;
    int best = position;
    for (int step = -1; step <= 1; step += 2) {
      long gain = 0;
      for (int target = position + step; target >= 0 && target < order.length; target += step) {
        gain -= step * net(vertex, order[target]);
        if (gain > bestGain) {
          bestGain = gain;
          best = target;
        }
      }
    }
    if (best < position) {
      System.arraycopy(order, best, order, best + 1, position - best);
    } else {
      System.arraycopy(order, position + 1, order, position, best - position);
    }
    order[best] = vertex;
    return bestGain;
  }

  /** Finds the best order by dynamic programming, in a word for each subset; returns the gain. */
  long solveExactly() {
    long[] gains = new long[1 << order.length];
    for (int set = 1; set < gains.length; set++) {
      gains[set] = Long.MIN_VALUE;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        gains[set] = Math.max(gains[set], gainEndingIn(rest, set, gains));
      }
    }
    int set = gains.length - 1;
    for (int position = order.length - 1; position >= 0; position--) {
      int rest = set;
      while (gainEndingIn(rest, set, gains) != gains[set]) {
        rest &= rest - 1;
      }
      order[position] = Integer.numberOfTrailingZeros(rest);
      set ^= 1 << order[position];
    }
    return gains[gains.length - 1];
  }

  /** The best gain of a set when the lowest member of {@code rest} comes last. */
  private long gainEndingIn(int rest, int set, long[] gains) {
    int last = Integer.numberOfTrailingZeros(rest);
    long gain = gains[set ^ (1 << last)];
    for (int passed = rest & (rest - 1); passed != 0; passed &= passed - 1) {
      gain -= net(last, Integer.numberOfTrailingZeros(passed));
    }
    return gain;
  }

  /** Puts the window's part of the whole order into the order found. */
  void rearrange(int[] whole, int start) {
    int[] before = Arrays.copyOfRange(whole, start, start + order.length);
    for (int i = 0; i < order.length; i++) {
      whole[start + i] = before[order[i]];
    }
  }
}

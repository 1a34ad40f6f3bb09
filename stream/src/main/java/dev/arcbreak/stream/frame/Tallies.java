package dev.arcbreak.stream.frame;

import dev.arcbreak.stream.util.KeyTable;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Small counters in front of a large table, at the place that a vertex's number gives. Counting
 * there takes one cache miss, in a far smaller array, where the table takes two.
 */
final class Tallies implements Serializable {
  private static final long serialVersionUID = 1;

  /** Smaller tables stay in the cache anyway. */
  private static final int LEAST_ROWS = 1 << 16;

  /** Up to four counters share an int, and are emptied when one sets its top bit. */
  private static final int BITS = 7;

  private static final int FULL = 0b1000000_1000000_1000000_1000000;
  private static final int IN_TABLE = Integer.MIN_VALUE;

  private int[] counters = new int[0];

  static long words(long rows) {
    return lengthFor(rows) / 2;
  }

  private static long lengthFor(long rows) {
    return rows < LEAST_ROWS ? 0 : 2 * Long.highestOneBit(rows);
  }

  static boolean helps(KeyTable table) {
    return table.size() >= LEAST_ROWS;
  }

  /**
   * Counts one in the given column of each key that it can. The others, which the caller must add
   * to the table, go to the front of {@code rest} and {@code columns}; returns their number.
   */
  int count(KeyTable table, long[] keys, byte[] columns, long[] rest) {
    if (counters.length < lengthFor(table.size())) {
      counters = Arrays.copyOf(counters, (int) lengthFor(table.size()));
    }
    int[] all = counters;
    // A loop of nothing but loads lets the cache misses overlap.
    for (int i = 0; i < rest.length; i++) {
      rest[i] = all[(int) keys[i] & (all.length - 1)];
    }
    int left = 0;
    for (int i = 0; i < rest.length; i++) {
      long key = keys[i];
      int column = columns[i];
      rest[left] = key;
      columns[left] = (byte) column;
      if (key < 0 || key >= all.length) {
        left++;
        continue;
      }
      int old = all[(int) key];
      int known = old >>> 31;
      int now = (old | IN_TABLE) + (known << (BITS * column));
      all[(int) key] = now;
      left += 1 - known;
      if ((now & FULL) != 0 && table.find(key) >= 0) {
        empty((int) key, table);
      } else if ((now & FULL) != 0) {
        // Its first arc is still waiting among the rest.
        all[(int) key] = old;
        left++;
      }
    }
    return left;
  }

  /** Moves all counts into the table. */
  void settle(KeyTable table) {
    for (int key = 0; key < counters.length; key++) {
      if (counters[key] != 0) {
        empty(key, table);
      }
    }
    counters = new int[0];
  }

  private void empty(int key, KeyTable table) {
    int row = table.find(key);
    for (int column = 0; column < table.columns(); column++) {
      table.increase(row, column, counters[key] >> (BITS * column) & ((1 << BITS) - 1));
    }
    counters[key] = IN_TABLE;
  }
}

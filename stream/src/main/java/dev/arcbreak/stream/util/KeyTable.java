package dev.arcbreak.stream.util;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Rows of counters, found by a 64-bit key and numbered in order of arrival. Rows lie in pages, so
 * that growing never holds two copies and {@link #words} is a true bound.
 */
public final class KeyTable implements Serializable {
  public static final int MAX_ROWS = 500_000_000;

  private static final long serialVersionUID = 1;
  private static final int PAGE_BITS = 14;
  private static final int PAGE_ROWS = 1 << PAGE_BITS;
  private static final int FIRST_ROWS = 8;

  private final int stride;
  private long[][] pages = new long[1][0];

  /** A row's number plus one, or zero where free. */
  private int[] slots = new int[slotsFor(0)];

  private int size;

  public KeyTable(int columns) {
    stride = columns + 1;
  }

  /** The most words that a table of this shape takes. */
  public static long words(long rows, int columns) {
    long spare = Math.min(rows, PAGE_ROWS) / 4 + FIRST_ROWS;
    return (rows + spare) * (columns + 1) + slotsFor(Math.min(rows, MAX_ROWS)) / 2;
  }

  public long words() {
    return words(size, columns());
  }

  /** A looser bound that does not jump when the slots double, for budgets that must be met. */
  public static long steadyWords(long rows, int columns) {
    return words(rows, columns)
        - slotsFor(Math.min(rows, MAX_ROWS)) / 2
        + rows * 4 / 3
        + FIRST_ROWS;
  }

  public int columns() {
    return stride - 1;
  }

  private static int slotsFor(long rows) {
    return (int) Long.highestOneBit(Math.max(rows, FIRST_ROWS) * 4 / 3) * 2;
  }

  public int size() {
    return size;
  }

  public long key(int row) {
    return pages[row >>> PAGE_BITS][(row & (PAGE_ROWS - 1)) * stride];
  }

  public long get(int row, int column) {
    return pages[row >>> PAGE_BITS][(row & (PAGE_ROWS - 1)) * stride + 1 + column];
  }

  public void set(int row, int column, long value) {
    pages[row >>> PAGE_BITS][(row & (PAGE_ROWS - 1)) * stride + 1 + column] = value;
  }

  public void increase(int row, int column, long amount) {
    pages[row >>> PAGE_BITS][(row & (PAGE_ROWS - 1)) * stride + 1 + column] += amount;
  }

  /** The key's row, or -1. */
  public int find(long key) {
    return slots[slotOf(key)] - 1;
  }

  /**
   * Finds many keys, -1 for each that is absent. On a large table all keys probe in step, in loops
   * that do not branch on what they load, so that their cache misses overlap.
   */
  public int[] findAll(long[] keys, int count) {
    int[] rows = new int[count];
    if (size <= PAGE_ROWS) {
      long[] page = pages[0];
      for (int i = 0; i < count; i++) {
        int row = slots[firstSlot(keys[i])] - 1;
        rows[i] = row < 0 || page[row * stride] == keys[i] ? row : find(keys[i]);
      }
      return rows;
    }
    int[] pending = Orders.identity(count);
    long[] met = new long[count];
    for (int probe = 0, left = count; left > 0; probe++) {
      for (int i = 0; i < left; i++) {
        long key = keys[pending[i]];
        int slot = probe == 0 ? firstSlot(key) : firstSlot(key) + probe * stepOf(key);
        rows[pending[i]] = slots[slot & (slots.length - 1)] - 1;
      }
      for (int i = 0; i < left; i++) {
        int row = rows[pending[i]];
        met[i] = key(row & ~(row >> 31));
      }
      int unsettled = 0;
      for (int i = 0; i < left; i++) {
        int index = pending[i];
        pending[unsettled] = index;
        unsettled += rows[index] >= 0 && met[i] != keys[index] ? 1 : 0;
      }
      left = unsettled;
    }
    return rows;
  }

  /** The key's row, which is added with zero counters if absent. */
  public int add(long key) {
    int slot = slotOf(key);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    int row = size++;
    makeRoomFor(row);
    pages[row >>> PAGE_BITS][(row & (PAGE_ROWS - 1)) * stride] = key;
    slots[slot] = size;
    if (slotsFor(size) > slots.length) {
      rehash();
    }
    return row;
  }

  /** Adds the other table's counters to those of the same keys here. */
  public void addAll(KeyTable other) {
    for (int source = 0; source < other.size; source++) {
      int row = add(other.key(source));
      for (int column = 0; column < stride - 1; column++) {
        increase(row, column, other.get(source, column));
      }
    }
  }

  /** Drops the rows that fail the test; the others keep their order. */
  public void retainRows(IntPredicate test) {
    int kept = 0;
    for (int row = 0; row < size; row++) {
      if (test.test(row)) {
        System.arraycopy(
            pages[row >>> PAGE_BITS],
            (row & (PAGE_ROWS - 1)) * stride,
            pages[kept >>> PAGE_BITS],
            (kept & (PAGE_ROWS - 1)) * stride,
            stride);
        kept++;
      }
    }
    size = kept;
    pages = Arrays.copyOf(pages, (kept >>> PAGE_BITS) + 1);
    int used = (kept & (PAGE_ROWS - 1)) * stride;
    int last = pages.length - 1;
    pages[last] = used == 0 ? new long[0] : Arrays.copyOf(pages[last], used);
    rehash();
  }

  /** Small consecutive ids never collide here, and hashed names are random already. */
  private int firstSlot(long key) {
    return (int) (key ^ (key >>> 32)) & (slots.length - 1);
  }

  private static int stepOf(long key) {
    return (int) Rng.mix(key) | 1;
  }

  private int slotOf(long key) {
    int slot = firstSlot(key);
    int entry = slots[slot];
    if (entry == 0 || key(entry - 1) == key) {
      return slot;
    }
    int step = stepOf(key);
    do {
      slot = (slot + step) & (slots.length - 1);
      entry = slots[slot];
    } while (entry != 0 && key(entry - 1) != key);
    return slot;
  }

  private void makeRoomFor(int row) {
    int page = row >>> PAGE_BITS;
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, page + 1);
      pages[page] = new long[0];
    }
    int used = row & (PAGE_ROWS - 1);
    if (used * stride == pages[page].length) {
      int spare = Math.min(row, PAGE_ROWS) / 4 + FIRST_ROWS;
      pages[page] = Arrays.copyOf(pages[page], Math.min(PAGE_ROWS, used + spare) * stride);
    }
  }

  private void rehash() {
    // Lets go of the old slots first.
    slots = new int[0];
    slots = new int[slotsFor(size)];
    for (int row = 0; row < size; row++) {
      // The keys are distinct, so a taken slot needs no look at its row.
      int slot = firstSlot(key(row));
      int step = stepOf(key(row));
      while (slots[slot] != 0) {
        slot = (slot + step) & (slots.length - 1);
      }
      slots[slot] = row + 1;
    }
  }
}

package dev.arcbreak.graph;

import java.util.Arrays;

/** A growing list of longs. */
public final class LongList {
  private long[] items = new long[16];
  private int size;

  public int size() {
    return size;
  }

  public long get(int index) {
    return items[index];
  }

  public void add(long value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, (int) Math.min(Integer.MAX_VALUE - 8, size * 3L / 2));
    }
    items[size++] = value;
  }

  public long[] toArray() {
    return Arrays.copyOf(items, size);
  }
}

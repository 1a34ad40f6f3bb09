package dev.arcbreak.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A growing list or stack of ints. */
public final class IntList {
  private int[] items = new int[16];
  private int size;

  /** The numbers from 0 up to {@code count} that pass the test, ascending. */
  public static int[] where(int count, IntPredicate wanted) {
    IntList chosen = new IntList();
    for (int item = 0; item < count; item++) {
      if (wanted.test(item)) {
        chosen.add(item);
      }
    }
    return chosen.toArray();
  }

  /** The items that pass the test, in their order. */
  public static int[] filter(int[] items, IntPredicate wanted) {
    return Orders.pick(items, where(items.length, i -> wanted.test(items[i])));
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int value) {
    items[index] = value;
  }

  public void add(int value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, (int) Math.min(Integer.MAX_VALUE - 8, size * 3L / 2));
    }
    items[size++] = value;
  }

  public int removeLast() {
    return items[--size];
  }

  public void clear() {
    size = 0;
  }

  /** Drops all but the first {@code count} items. */
  public void truncate(int count) {
    size = count;
  }

  /** Reverses the items from {@code first} to the end. */
  public void reverseFrom(int first) {
    for (int i = first, j = size - 1; i < j; i++, j--) {
      int item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }

  public void sort() {
    Arrays.sort(items, 0, size);
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  public int[] copy(int first, int end) {
    return Arrays.copyOfRange(items, first, end);
  }
}

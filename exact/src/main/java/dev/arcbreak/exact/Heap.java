package dev.arcbreak.exact;

import java.util.Arrays;

/** Vertices by ascending key. A vertex may be in it several times. */
final class Heap {
  private long[] entries = new long[16];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  void add(int key, int vertex) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    long entry = (long) key << Integer.SIZE | vertex;
    int place = size++;
    for (; place > 0 && entries[(place - 1) / 2] > entry; place = (place - 1) / 2) {
      entries[place] = entries[(place - 1) / 2];
    }
    entries[place] = entry;
  }

  int leastKey() {
    return (int) (entries[0] >> Integer.SIZE);
  }

  int removeLeast() {
    int vertex = (int) entries[0];
    long last = entries[--size];
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      child += entries[child + 1] < entries[child] ? 1 : 0;
      if (entries[child] >= last) {
        break;
      }
      entries[place] = entries[child];
      place = child;
    }
    entries[place] = last;
    return vertex;
  }
}

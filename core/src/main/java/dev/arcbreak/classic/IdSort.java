package dev.arcbreak.classic;

import dev.arcbreak.graph.Orders;

/** Sorts ids by a key, and ids of equal key by themselves. Heapsort, since it needs no memory. */
final class IdSort {
  private IdSort() {}

  /** Sorts the first {@code count} ids by ascending {@code key[id]}. */
  static void byKey(int[] ids, int count, long[] key) {
    for (int root = count / 2 - 1; root >= 0; root--) {
      sink(ids, ids[root], root, count, key);
    }
    for (int end = count - 1; end > 0; end--) {
      int displaced = ids[end];
      ids[end] = ids[0];
      sink(ids, displaced, 0, end, key);
    }
  }

  /** The ids 0, 1, 2 and so on, by ascending key. */
  static int[] byKey(long[] key) {
    int[] ids = Orders.identity(key.length);
    byKey(ids, ids.length, key);
    return ids;
  }

  private static void sink(int[] ids, int id, int root, int end, long[] key) {
    int slot = root;
    for (int child = 2 * slot + 1; child < end; child = 2 * slot + 1) {
      if (child + 1 < end && precedes(ids[child], ids[child + 1], key)) {
        child++;
      }
      if (!precedes(id, ids[child], key)) {
        break;
      }
      ids[slot] = ids[child];
      slot = child;
    }
    ids[slot] = id;
  }

  private static boolean precedes(int a, int b, long[] key) {
    return key[a] != key[b] ? key[a] < key[b] : a < b;
  }
}

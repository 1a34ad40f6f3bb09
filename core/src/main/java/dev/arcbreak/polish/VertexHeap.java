package dev.arcbreak.polish;

import java.util.Arrays;

/** A binary heap of vertices, least key first. */
final class VertexHeap {
  private int[] vertices = new int[16];
  private long[] keys = new long[16];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  int least() {
    return vertices[0];
  }

  long leastKey() {
    return keys[0];
  }

  void add(int vertex, long key) {
    if (size == keys.length) {
      vertices = Arrays.copyOf(vertices, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
    }
    int hole = size++;
    while (hole > 0 && keys[(hole - 1) / 2] > key) {
      hole = fill(hole, (hole - 1) / 2);
    }
    vertices[hole] = vertex;
    keys[hole] = key;
  }

  int removeLeast() {
    int least = vertices[0];
    int hole = 0;
    size--;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      int smaller = child + 1 < size && keys[child + 1] < keys[child] ? child + 1 : child;
      if (keys[smaller] >= keys[size]) {
        break;
      }
      hole = fill(hole, smaller);
    }
    fill(hole, size);
    return least;
  }

  /** Moves an entry into the hole, and returns the hole that this leaves. */
  private int fill(int hole, int entry) {
    vertices[hole] = vertices[entry];
    keys[hole] = keys[entry];
    return entry;
  }
}

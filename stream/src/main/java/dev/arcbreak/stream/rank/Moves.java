package dev.arcbreak.stream.rank;

import java.util.Arrays;

/** Makes many single-vertex moves at once. */
final class Moves {
  private static final int POSITION_BITS = 30;

  private Moves() {}

  /**
   * Moves the vertex at each position from {@code start} to {@code end} just past the one that
   * stood its displacement away. Vertices bound for the same gap keep their order.
   */
  static void apply(int[] order, int start, int end, int[] displacements) {
    long[] keys = new long[end - start];
    for (int position = start; position < end; position++) {
      int by = displacements[position];
      long key = 2L * (position + by) + Integer.signum(by);
      keys[position - start] = key << POSITION_BITS | position;
    }
    Arrays.sort(keys);
    for (int i = 0; i < keys.length; i++) {
      keys[i] = order[(int) (keys[i] & ((1 << POSITION_BITS) - 1))];
    }
    for (int i = 0; i < keys.length; i++) {
      order[start + i] = (int) keys[i];
    }
  }
}

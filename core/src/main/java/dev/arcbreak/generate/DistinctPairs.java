package dev.arcbreak.generate;

import dev.arcbreak.graph.Permutation;
import dev.arcbreak.graph.Rng;

/** Draws unordered pairs of different numbers, each at most once, in constant memory. */
final class DistinctPairs {
  private final int size;
  private final Permutation shuffle;
  private long drawn;
  private int one;
  private int other;

  DistinctPairs(int size, Rng random) {
    this.size = size;
    shuffle = new Permutation(count(size), random);
  }

  static long count(int size) {
    return (long) size * (size - 1) / 2;
  }

  /** Moves on to the next pair, of which there must be one. */
  void advance() {
    // Pairs are numbered by their distance around a circle, then by where they begin.
    long pair = shuffle.at(drawn++);
    one = (int) (pair % size);
    other = (int) ((one + pair / size + 1) % size);
  }

  int lower() {
    return Math.min(one, other);
  }

  int higher() {
    return Math.max(one, other);
  }
}

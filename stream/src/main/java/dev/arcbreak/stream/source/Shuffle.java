package dev.arcbreak.stream.source;

import dev.arcbreak.stream.util.Hashes;

/** A random permutation of 0 to {@code size - 1} that takes no memory: a Feistel network. */
final class Shuffle {
  private static final int ROUNDS = 6;

  private final long size;
  private final long salt;
  private final int halfBits;

  Shuffle(long size, long salt) {
    this.size = size;
    this.salt = salt;
    this.halfBits =
        Math.max(2, (Long.SIZE + 1 - Long.numberOfLeadingZeros(Math.max(1, size - 1))) / 2);
  }

  long of(long index) {
    long mask = (1L << halfBits) - 1;
    long value = index;
    // The network permutes a power of four; following its cycle leads back into range.
    do {
      long left = value >>> halfBits;
      long right = value & mask;
      for (int round = 0; round < ROUNDS; round++) {
        long next = left ^ (Hashes.of(salt, right * ROUNDS + round) & mask);
        left = right;
        right = next;
      }
      value = left << halfBits | right;
    } while (value >= size);
    return value;
  }
}

package dev.arcbreak.graph;

/**
 * A pseudo-random permutation of the numbers below a size, in constant memory: a Feistel network on
 * the next power of two, applied again until the result is in range.
 */
public final class Permutation {
  private static final int ROUND_PAIRS = 2;

  private final long size;
  private final int lowBits;
  private final long lowMask;
  private final long highMask;
  private final long[] keys;

  public Permutation(long size, Rng random) {
    this.size = size;
    // A network on fewer bits reaches too few of the permutations.
    int bits = Math.max(6, Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, size - 1)));
    lowBits = bits / 2;
    lowMask = (1L << lowBits) - 1;
    highMask = (1L << (bits - lowBits)) - 1;
    keys = new long[2 * ROUND_PAIRS];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = random.nextLong();
    }
  }

  /** Scatters the bits of a number, and maps no two numbers to the same. */
  public static long scramble(long value) {
    long mixed = (value ^ (value >>> 32)) * 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ (mixed >>> 29)) * 0xbf58476d1ce4e5b9L;
    return mixed ^ (mixed >>> 32);
  }

  public long at(long index) {
    long low = index & lowMask;
    long high = index >>> lowBits;
    do {
      for (int i = 0; i < keys.length; i += 2) {
        low ^= scramble(high + keys[i]) & lowMask;
        high ^= scramble(low + keys[i + 1]) & highMask;
      }
    } while ((high << lowBits | low) >= size);
    return high << lowBits | low;
  }

  public int vertexAt(int index) {
    return (int) at(index);
  }
}

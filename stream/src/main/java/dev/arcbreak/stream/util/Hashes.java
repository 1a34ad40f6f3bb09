package dev.arcbreak.stream.util;

import static dev.arcbreak.graph.Rng.mix;

/** Every random choice is a hash of a seed, a purpose and an identifier. */
public final class Hashes {
  /** An odd step that spreads consecutive numbers over all 64 bits. */
  public static final long STEP = 0x9E3779B97F4A7C15L;

  private Hashes() {}

  /** Makes the choices for one purpose independent of those for any other. */
  public static long salt(long seed, String purpose) {
    return of(mix(seed + STEP), purpose.hashCode());
  }

  /** For one salt, distinct identifiers get distinct hashes. */
  public static long of(long salt, long identifier) {
    return mix(salt + identifier * STEP);
  }

  public static long of(long salt, long first, long second) {
    return of(of(salt, first), second);
  }

  /** A negative hash of a name's bytes. */
  public static long ofName(byte[] text, int start, int end) {
    long hash = mix(end - start + STEP);
    for (int i = start; i < end; ) {
      long word = 0;
      for (int stop = Math.min(end, i + Long.BYTES); i < stop; i++) {
        word = word << 8 | (text[i] & 0xFF);
      }
      hash = of(hash, word);
    }
    return hash | Long.MIN_VALUE;
  }

  /** The same hash whichever way round the pair is given. */
  public static long ofPair(long salt, long one, long other) {
    return of(salt, Math.min(one, other), Math.max(one, other));
  }

  /** Uniform in [0, 1). */
  public static double uniform(long hash) {
    return (hash >>> 11) * 0x1p-53;
  }

  /** Uniform in [0, bound). */
  public static int below(long hash, int bound) {
    return (int) Math.multiplyHigh(hash >>> 1, 2L * bound);
  }
}

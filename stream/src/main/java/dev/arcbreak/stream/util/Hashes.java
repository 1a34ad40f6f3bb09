package dev.arcbreak.stream.util;

import static dev.arcbreak.graph.Rng.mix;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Every random choice is a hash of a seed, a purpose and an identifier. */
public final class Hashes {
  /** An odd step that spreads consecutive numbers over all 64 bits. */
  public static final long STEP = 0x9E3779B97F4A7C15L;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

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
    for (int at = start; at < end; at += Long.BYTES) {
      // Near the array's end, a padded copy gives the eight bytes.
      boolean fits = at <= text.length - Long.BYTES;
      byte[] bytes = fits ? text : Arrays.copyOfRange(text, at, at + Long.BYTES);
      long word = (long) WORDS.get(bytes, fits ? at : 0);
      hash = of(hash, word >>> (Byte.SIZE * Math.max(0, Long.BYTES - (end - at))));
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

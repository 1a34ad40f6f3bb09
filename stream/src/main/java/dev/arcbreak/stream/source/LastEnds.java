package dev.arcbreak.stream.source;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The two names of the latest row, or their beginnings. Setting them allocates nothing. */
final class LastEnds {
  private static final int LONGEST = 64;

  private final byte[][] names = new byte[2][LONGEST];
  private final int[] lengths = new int[2];

  void set(int end, byte[] bytes, int from, int to) {
    lengths[end] = Math.min(LONGEST, to - from);
    System.arraycopy(bytes, from, names[end], 0, lengths[end]);
  }

  /** The tail for 0, and the head for 1. */
  String name(int end) {
    return new String(names[end], 0, lengths[end], UTF_8);
  }
}

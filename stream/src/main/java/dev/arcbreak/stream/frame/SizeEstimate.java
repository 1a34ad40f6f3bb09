package dev.arcbreak.stream.frame;

import dev.arcbreak.stream.util.Hashes;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.function.LongFunction;

/**
 * Counts distinct vertices roughly, by HyperLogLog, once their table has outgrown the memory limit.
 * That lets the refusal say how much memory would do.
 */
final class SizeEstimate implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int BITS = 12;
  private static final int REGISTERS = 1 << BITS;

  /** Five standard errors. */
  private static final double MARGIN = 1.08;

  private final byte[] ranks = new byte[REGISTERS];

  /** The name length of the vertex that set each register: a uniform sample of the vertices. */
  private final char[] nameBytes = new char[REGISTERS];

  void add(long key, LongFunction<String> names) {
    long hash = Hashes.of(Hashes.STEP, key);
    int register = (int) (hash & (REGISTERS - 1));
    int rank = Long.numberOfLeadingZeros(hash) + 1;
    if (rank > ranks[register]) {
      ranks[register] = (byte) rank;
      int length = key < 0 ? names.apply(key).getBytes(StandardCharsets.UTF_8).length : 0;
      nameBytes[register] = (char) Math.min(length, Character.MAX_VALUE);
    }
  }

  void addAll(SizeEstimate other) {
    for (int register = 0; register < REGISTERS; register++) {
      if (other.ranks[register] > ranks[register]) {
        ranks[register] = other.ranks[register];
        nameBytes[register] = other.nameBytes[register];
      }
    }
  }

  /** A count that is very unlikely to be too low. */
  long vertices() {
    double sum = 0;
    int empty = 0;
    for (byte rank : ranks) {
      sum += Math.scalb(1.0, -rank);
      empty += rank == 0 ? 1 : 0;
    }
    double estimate = 0.7213 * REGISTERS * REGISTERS / sum;
    if (estimate < 2.5 * REGISTERS && empty > 0) {
      estimate = REGISTERS * Math.log((double) REGISTERS / empty);
    }
    return (long) (estimate * MARGIN) + 2;
  }

  long nameWords() {
    long sampled = 0;
    long named = 0;
    long bytes = 0;
    for (int register = 0; register < REGISTERS; register++) {
      sampled += ranks[register] > 0 ? 1 : 0;
      named += nameBytes[register] > 0 ? 1 : 0;
      bytes += nameBytes[register];
    }
    double scale = (double) vertices() / Math.max(1, sampled);
    return Names.words((long) Math.ceil(named * scale), (long) Math.ceil(bytes * scale));
  }
}

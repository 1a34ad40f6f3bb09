package dev.arcbreak.stream;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Some arcs of a stream, as columns whose first {@link #size()} entries count. A {@link Pass} reads
 * them and neither changes nor keeps them.
 *
 * <p>A vertex is a 64-bit key. A name that is a plain number of up to 18 digits is its own key; any
 * other name has a negative hash. Self-loops are listed apart, since no algorithm counts them.
 */
public final class ArcBatch {
  static final int CAPACITY = 2048;

  final long[] from = new long[CAPACITY];
  final long[] to = new long[CAPACITY];
  final double[] weights = new double[CAPACITY];
  final long[] ids = new long[CAPACITY];
  final long[] loops = new long[CAPACITY];
  int size;
  int loopCount;
  boolean weighted;
  long checksum;

  private long[] nameKeys = new long[0];
  private int[] nameEnds = new int[1];
  private byte[] nameBytes = new byte[0];
  private int nameCount;
  private int lastFound;

  ArcBatch() {}

  /** Returns the number of arcs, self-loops aside. */
  public int size() {
    return size;
  }

  /** Returns the key of each arc's tail. */
  public long[] from() {
    return from;
  }

  /** Returns the key of each arc's head. */
  public long[] to() {
    return to;
  }

  /** Returns each arc's weight. */
  public double[] weights() {
    return weights;
  }

  /** Returns what tells each arc from every other, its own repeats included. */
  public long[] ids() {
    return ids;
  }

  /** Returns the number of self-loops. */
  public int loopCount() {
    return loopCount;
  }

  /** Returns the key of each self-loop's vertex. */
  public long[] loops() {
    return loops;
  }

  /** Tells whether any arc here weighs other than 1. */
  public boolean isWeighted() {
    return weighted;
  }

  /** Returns a number whose sum over a stream depends on the arcs but not on their order. */
  public long checksum() {
    return checksum;
  }

  /**
   * Returns the name of a vertex of this batch if the pass {@linkplain Pass#needsNames needs
   * names}, and otherwise the key's digits. Asking in the order of the arcs is fastest.
   */
  public String nameOf(long key) {
    for (int tried = 0; key < 0 && tried < nameCount; tried++) {
      if (nameKeys[lastFound] == key) {
        int start = nameEnds[lastFound];
        int length = nameEnds[lastFound + 1] - start;
        return new String(nameBytes, start, length, StandardCharsets.UTF_8);
      }
      lastFound = lastFound + 1 == nameCount ? 0 : lastFound + 1;
    }
    return Long.toString(key);
  }

  void addName(long key, byte[] text, int start, int end) {
    if (nameCount == nameKeys.length) {
      nameKeys = Arrays.copyOf(nameKeys, 2 * nameCount + 16);
      nameEnds = Arrays.copyOf(nameEnds, nameKeys.length + 1);
    }
    int used = nameEnds[nameCount];
    int needed = used + end - start;
    if (needed > nameBytes.length) {
      nameBytes = Arrays.copyOf(nameBytes, 2 * needed);
    }
    System.arraycopy(text, start, nameBytes, used, end - start);
    nameKeys[nameCount++] = key;
    nameEnds[nameCount] = needed;
  }

  int nameBytesUsed() {
    return nameEnds[nameCount];
  }

  void clear() {
    size = 0;
    loopCount = 0;
    weighted = false;
    checksum = 0;
    nameCount = 0;
    lastFound = 0;
  }
}

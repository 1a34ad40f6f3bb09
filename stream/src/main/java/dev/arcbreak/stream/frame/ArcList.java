package dev.arcbreak.stream.frame;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.LongPredicate;

/** Stored arcs, two words each. */
public final class ArcList implements Serializable {
  private static final long serialVersionUID = 1;

  private long[] ends = new long[0];
  private int size;

  /** The most words that this many arcs take, spare room included. */
  public static long words(long arcs) {
    return 2 * (arcs + arcs / 8 + 8);
  }

  public int size() {
    return size;
  }

  public long from(int arc) {
    return ends[2 * arc];
  }

  public long to(int arc) {
    return ends[2 * arc + 1];
  }

  public void add(long from, long to) {
    if (2 * size == ends.length) {
      ends = Arrays.copyOf(ends, Run.arrayLength(words(size)));
    }
    ends[2 * size] = from;
    ends[2 * size++ + 1] = to;
  }

  public void addAll(ArcList other) {
    for (int arc = 0; arc < other.size; arc++) {
      add(other.from(arc), other.to(arc));
    }
  }

  /** Keeps the arcs both of whose ends pass the test. */
  public void retain(LongPredicate test) {
    int kept = 0;
    for (int arc = 0; arc < size; arc++) {
      if (test.test(from(arc)) && test.test(to(arc))) {
        System.arraycopy(ends, 2 * arc, ends, 2 * kept++, 2);
      }
    }
    size = kept;
    ends = Arrays.copyOf(ends, 2 * kept);
  }

  public void clear() {
    ends = new long[0];
    size = 0;
  }
}

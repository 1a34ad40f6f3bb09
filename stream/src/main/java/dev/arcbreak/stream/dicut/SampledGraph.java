package dev.arcbreak.stream.dicut;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.stream.util.KeyTable;
import java.util.Arrays;

/**
 * The rule on a sample of the vertices. A vertex is <em>complete</em> if the sample holds its
 * closure: all that it reaches along falling colours. Only then is its share known.
 */
final class SampledGraph {
  /** Shares are whole multiples of one over this, so that their sums do not depend on order. */
  static final long ONE = 1 << 30;

  private static final long COMPLETE = Long.MIN_VALUE;
  private static final long MARKED = 1L << 62;

  private final KeyTable vertices;

  /** Each arc as its higher end, its lower end, and a bit that is set if it leaves the higher. */
  private final long[] down;

  /** Each arc as its lower end and its higher end. */
  private final long[] up;

  /** Takes the sample over: a complete vertex's counts make way for its share. */
  SampledGraph(VertexSamplePass.Sample sample, Colouring colouring) {
    vertices = sample.vertices;
    down = new long[sample.arcs.size()];
    up = new long[down.length];
    for (int arc = 0; arc < down.length; arc++) {
      int tail = vertices.find(sample.arcs.from(arc));
      int head = vertices.find(sample.arcs.to(arc));
      boolean falls = colouring.of(vertices.key(tail)) > colouring.of(vertices.key(head));
      down[arc] = falls ? pack(tail, head) | 1 : pack(head, tail);
      up[arc] = falls ? pack(head, tail) : pack(tail, head);
    }
    sample.arcs.clear();
    Arrays.sort(down);
    Arrays.sort(up);
    for (int colour = 0; colour < colouring.count(); colour++) {
      for (int row = 0; row < size(); row++) {
        if (colouring.of(vertices.key(row)) == colour) {
          place(row);
        }
      }
    }
  }

  private static long pack(int row, int other) {
    return (long) row << Integer.SIZE | (long) other << 2 | 2;
  }

  private static int otherEnd(long arc) {
    return (int) arc >>> 2;
  }

  /** The first of a row's arcs. No arc equals the key, whose low bits are clear. */
  private static int first(long[] arcs, int row) {
    return -Arrays.binarySearch(arcs, (long) row << Integer.SIZE) - 1;
  }

  private static boolean belongs(long[] arcs, int index, int row) {
    return index < arcs.length && arcs[index] >>> Integer.SIZE == row;
  }

  private void place(int row) {
    long counts = vertices.get(row, 0);
    int missing = VertexSamplePass.count(counts, VertexSamplePass.LOWER);
    long pull = 0;
    for (int i = first(down, row); belongs(down, i, row) && isComplete(otherEnd(down[i])); i++) {
      missing--;
      pull += (down[i] & 1) * ONE - shareOf(otherEnd(down[i]));
    }
    double share =
        LocalRule.share(
            VertexSamplePass.count(counts, VertexSamplePass.OUT_HIGHER),
            VertexSamplePass.count(counts, VertexSamplePass.IN_HIGHER),
            (double) pull / ONE);
    vertices.set(row, 0, missing == 0 ? COMPLETE | Math.round(share * ONE) : 0);
  }

  int size() {
    return vertices.size();
  }

  boolean isComplete(int row) {
    return vertices.get(row, 0) < 0;
  }

  private long shareOf(int row) {
    return (int) vertices.get(row, 0);
  }

  /** The number of a complete vertex's arcs to and from lower colours. */
  int lowerArcs(int row) {
    return first(down, row + 1) - first(down, row);
  }

  /** What those arcs are worth together, in units of one over {@link #ONE}. */
  long lowerValue(int row) {
    long value = 0;
    for (int i = first(down, row); belongs(down, i, row); i++) {
      long other = shareOf(otherEnd(down[i]));
      value +=
          ((down[i] & 1) == 1 ? shareOf(row) * (ONE - other) : other * (ONE - shareOf(row))) / ONE;
    }
    return value;
  }

  /** Lists a complete vertex's closure, itself included. */
  void closure(int row, IntList into) {
    into.clear();
    into.add(row);
    extend(down, into);
  }

  /** Lists the complete vertices whose closures meet the given one. */
  void overlapping(IntList closure, IntList into) {
    into.clear();
    for (int i = 0; i < closure.size(); i++) {
      into.add(closure.get(i));
    }
    extend(up, into);
  }

  private void extend(long[] arcs, IntList rows) {
    mark(rows, MARKED);
    for (int next = 0; next < rows.size(); next++) {
      int row = rows.get(next);
      for (int i = first(arcs, row); belongs(arcs, i, row); i++) {
        int other = otherEnd(arcs[i]);
        if (isComplete(other) && !isMarked(other)) {
          vertices.increase(other, 0, MARKED);
          rows.add(other);
        }
      }
    }
    mark(rows, -MARKED);
  }

  int common(IntList one, IntList other) {
    mark(one, MARKED);
    int count = 0;
    for (int i = 0; i < other.size(); i++) {
      count += isMarked(other.get(i)) ? 1 : 0;
    }
    mark(one, -MARKED);
    return count;
  }

  private boolean isMarked(int row) {
    return (vertices.get(row, 0) & MARKED) != 0;
  }

  private void mark(IntList rows, long change) {
    for (int i = 0; i < rows.size(); i++) {
      vertices.increase(rows.get(i), 0, change);
    }
  }
}

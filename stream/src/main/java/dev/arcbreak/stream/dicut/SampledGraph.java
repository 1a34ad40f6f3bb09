package dev.arcbreak.stream.dicut;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.stream.util.KeyTable;
import java.util.Arrays;

/**
 * The local rule on a sample of the vertices. A vertex is <em>complete</em> if the sample holds its
 * closure: all that it reaches along falling colours. Only then is its share known.
 */
final class SampledGraph {
  private static final double ONE = 1 << 30;
  private static final long COMPLETE = Long.MIN_VALUE;
  private static final long MARKED = 1L << 62;

  private final KeyTable vertices;

  /**
   * Each two-colour arc as its higher end, its lower end, and a bit set if it leaves the higher.
   */
  private final long[] down;

  /** Takes the sample's vertices over: a complete one's counts make way for its share. */
  SampledGraph(VertexSamplePass.Sample sample, Colouring colouring) {
    vertices = sample.vertices;
    down = new long[sample.arcs.size()];
    for (int arc = 0; arc < down.length; arc++) {
      int tail = vertices.find(sample.arcs.from(arc));
      int head = vertices.find(sample.arcs.to(arc));
      int rise = colouring.of(vertices.key(head)) - colouring.of(vertices.key(tail));
      down[arc] = rise == 0 ? Long.MAX_VALUE : rise < 0 ? pack(tail, head) | 1 : pack(head, tail);
    }
    Arrays.sort(down);
    for (int colour = 0; colour < colouring.count(); colour++) {
      for (int row = 0; row < vertices.size(); row++) {
        if (colouring.of(vertices.key(row)) == colour) {
          place(row);
        }
      }
    }
  }

  private static long pack(int row, int other) {
    return (long) row << Integer.SIZE | (long) other << 2 | 2;
  }

  private int lowerEnd(int index) {
    return (int) down[index] >>> 2;
  }

  /** The first of a row's arcs. No arc equals the key, whose low bits are clear. */
  private int first(int row) {
    return -Arrays.binarySearch(down, (long) row << Integer.SIZE) - 1;
  }

  private boolean belongs(int index, int row) {
    return index < down.length && down[index] >>> Integer.SIZE == row;
  }

  /** Shares are whole multiples of one over {@link #ONE}, so their sums do not depend on order. */
  private void place(int row) {
    long counts = vertices.get(row, 0);
    int missing = VertexSamplePass.count(counts, VertexSamplePass.LOWER);
    double pull = 0;
    for (int i = first(row); belongs(i, row) && isComplete(lowerEnd(i)); i++) {
      missing--;
      pull += (double) (down[i] & 1) - shareOf(lowerEnd(i));
    }
    double share =
        LocalRule.share(
            VertexSamplePass.count(counts, VertexSamplePass.OUT_HIGHER),
            VertexSamplePass.count(counts, VertexSamplePass.IN_HIGHER),
            pull);
    vertices.set(row, 0, missing == 0 ? COMPLETE | Math.round(share * ONE) : 0);
  }

  boolean isComplete(int row) {
    return vertices.get(row, 0) < 0;
  }

  double shareOf(int row) {
    return (int) vertices.get(row, 0) / ONE;
  }

  /** Extends a list of distinct, complete vertices to the union of their closures. */
  void close(IntList rows) {
    mark(rows, MARKED);
    for (int next = 0; next < rows.size(); next++) {
      int row = rows.get(next);
      for (int i = first(row); belongs(i, row); i++) {
        if ((vertices.get(lowerEnd(i), 0) & MARKED) == 0) {
          vertices.increase(lowerEnd(i), 0, MARKED);
          rows.add(lowerEnd(i));
        }
      }
    }
    mark(rows, -MARKED);
  }

  private void mark(IntList rows, long change) {
    for (int i = 0; i < rows.size(); i++) {
      vertices.increase(rows.get(i), 0, change);
    }
  }
}

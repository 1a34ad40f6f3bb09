package dev.arcbreak.graph;

import java.util.BitSet;

/**
 * Finds most of a giant strong component in a few sweeps over the vertices, which are far kinder to
 * the cache than a depth-first search. A pivot's mark spreads along the arcs and against them; the
 * vertices that get it both ways lie in one component. A mark is one bit, so that those of ten
 * million vertices still fit the cache.
 */
final class GiantCore {
  private static final int MAX_PIVOTS = 3;
  private static final int MAX_SWEEPS = 12;

  /** Sweeping ends once it adds less than one part in this many. */
  private static final int LEAST_GROWTH = 8;

  private GiantCore() {}

  /**
   * Marks more than half of the vertices, all of one strong component, or else none. The arcs must
   * be sorted by tail.
   */
  static BitSet find(Arcs sorted, Workers workers) {
    for (int attempt = 0; attempt < MAX_PIVOTS; attempt++) {
      int arc = (int) (sorted.count() * (attempt + 0.5) / MAX_PIVOTS);
      int pivot = attempt % 2 == 0 ? sorted.tail(arc) : sorted.to()[arc];
      BitSet[] marks = new BitSet[2];
      workers.run(2, side -> marks[side] = spread(pivot, sorted, side == 0));
      marks[0].and(marks[1]);
      if (marks[0].cardinality() > sorted.vertexCount() / 2) {
        return marks[0];
      }
    }
    return new BitSet();
  }

  private static BitSet spread(int pivot, Arcs arcs, boolean along) {
    long[] marks = new long[arcs.vertexCount() / Long.SIZE + 1];
    long[] passedOn = new long[marks.length];
    marks[pivot >> 6] = 1L << pivot;
    int reached = 1;
    for (int round = 0, before = 0;
        round < MAX_SWEEPS && reached - before > before / LEAST_GROWTH;
        round++) {
      for (int v = 0; v < arcs.vertexCount(); v++) {
        if (along && has(marks, v) && !has(passedOn, v)) {
          passedOn[v >> 6] |= 1L << v;
          markAll(marks, arcs.to(), arcs.start[v], arcs.start[v + 1]);
        } else if (!along && !has(marks, v)) {
          marks[v >> 6] |= anyMark(marks, arcs.to(), arcs.start[v], arcs.start[v + 1]) << v;
        }
      }
      before = reached;
      reached = BitSet.valueOf(marks).cardinality();
    }
    return BitSet.valueOf(marks);
  }

  static boolean has(long[] marks, int v) {
    return (marks[v >> 6] >>> v & 1) != 0;
  }

  static void markAll(long[] marks, int[] vertices, int first, int end) {
    for (int i = first; i < end; i++) {
      marks[vertices[i] >> 6] |= 1L << vertices[i];
    }
  }

  private static long anyMark(long[] marks, int[] vertices, int first, int end) {
    long any = 0;
    for (int i = first; i < end; i++) {
      any |= marks[vertices[i] >> 6] >>> vertices[i];
    }
    return any & 1;
  }
}

package dev.arcbreak.graph;

import java.util.BitSet;

/**
 * Finds most of a giant strong component in a few sweeps over the list of arcs, which are far
 * kinder to the cache than a depth-first search. A pivot's mark spreads along the arcs and against
 * them; the vertices that get it both ways lie in one component. A mark is one bit, so that those
 * of ten million vertices still fit the cache.
 */
final class GiantCore {
  private static final int MAX_PIVOTS = 3;
  private static final int MAX_SWEEPS = 12;

  /** Sweeping ends once it adds less than one part in this many. */
  private static final int LEAST_GROWTH = 4;

  private GiantCore() {}

  /**
   * Marks more than half of the vertices, all of one strong component, or else none. The result is
   * the same on any number of threads.
   */
  static BitSet find(Arcs arcs, Workers workers) {
    int[][] ends = {arcs.from(), arcs.to()};
    for (int attempt = 0; attempt < MAX_PIVOTS; attempt++) {
      int pivot = ends[attempt % 2][(int) (arcs.count() * (attempt + 0.5) / MAX_PIVOTS)];
      long[][] marks = new long[2][arcs.vertexCount() / Long.SIZE + 1];
      workers.run(2, side -> spread(marks[side], pivot, ends[side], ends[1 - side]));
      BitSet core = BitSet.valueOf(marks[0]);
      core.and(BitSet.valueOf(marks[1]));
      if (core.cardinality() > arcs.vertexCount() / 2) {
        return core;
      }
    }
    return new BitSet();
  }

  private static void spread(long[] marks, int pivot, int[] from, int[] to) {
    marks[pivot >> 6] = 1L << pivot;
    long before = 1;
    for (int round = 0; round < MAX_SWEEPS; round++) {
      sweep(marks, from, to);
      long reached = 0;
      for (long word : marks) {
        reached += Long.bitCount(word);
      }
      if (reached - before <= before / LEAST_GROWTH) {
        return;
      }
      before = reached;
    }
  }

  private static void sweep(long[] marks, int[] from, int[] to) {
    for (int arc = 0; arc < from.length; arc++) {
      marks[to[arc] >> 6] |= (marks[from[arc] >> 6] >>> from[arc] & 1) << to[arc];
    }
  }
}

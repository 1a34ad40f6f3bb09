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
  private static final int BLOCK = 4096;

  /** Sweeping ends once it adds less than one part in this many. */
  private static final int LEAST_GROWTH = 4;

  private GiantCore() {}

  /**
   * Marks more than half of the vertices, all of one strong component, or else none. The result is
   * the same on any number of threads.
   */
  static BitSet find(Arcs arcs, Workers workers) {
    for (int attempt = 0; attempt < MAX_PIVOTS; attempt++) {
      int arc = (int) (arcs.count() * (attempt + 0.5) / MAX_PIVOTS);
      int pivot = attempt % 2 == 0 ? arcs.tail(arc) : arcs.to()[arc];
      long[][] marks = new long[2][arcs.vertexCount() / Long.SIZE + 1];
      workers.run(2, side -> spread(marks[side], pivot, arcs, side == 0));
      BitSet core = BitSet.valueOf(marks[0]);
      core.and(BitSet.valueOf(marks[1]));
      if (core.cardinality() > arcs.vertexCount() / 2) {
        return core;
      }
    }
    return new BitSet();
  }

  private static void spread(long[] marks, int pivot, Arcs arcs, boolean along) {
    marks[pivot >> 6] = 1L << pivot;
    long before = 1;
    for (int round = 0; round < MAX_SWEEPS; round++) {
      for (int first = 0; first < arcs.count(); first += BLOCK) {
        int[] tails = arcs.tails(first, Math.min(arcs.count(), first + BLOCK));
        int[] heads = arcs.heads(first, first + tails.length);
        sweep(marks, along ? tails : heads, along ? heads : tails);
      }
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

package dev.arcbreak.graph;

/**
 * Finds most of a giant strong component in a few sweeps over the list of arcs, which are far
 * kinder to the cache than a depth-first search. Several pivots spread a bit each, along the arcs
 * and against them; the vertices that get one pivot's bit both ways lie in one component.
 */
final class GiantCore {
  private static final int MAX_SWEEPS = 12;

  /** Sweeping ends once it adds less than one part in this many. */
  private static final int LEAST_GROWTH = 4;

  private GiantCore() {}

  /** Marks some vertices of one strong component, the same on any number of threads. */
  static boolean[] find(Arcs arcs, Workers workers) {
    byte[][] bits = new byte[2][arcs.vertexCount()];
    for (int pivot = 0; pivot < Byte.SIZE; pivot++) {
      int arc = (int) ((long) arcs.count() * pivot / Byte.SIZE);
      int vertex = (pivot % 2 == 0 ? arcs.from() : arcs.to())[arc];
      bits[0][vertex] |= (byte) (1 << pivot);
      bits[1][vertex] |= (byte) (1 << pivot);
    }
    int[][] ends = {arcs.from(), arcs.to()};
    workers.run(2, side -> spread(bits[side], ends[side], ends[1 - side]));
    int[] withMask = new int[1 << Byte.SIZE];
    for (int v = 0; v < arcs.vertexCount(); v++) {
      withMask[bits[0][v] & bits[1][v] & 0xFF]++;
    }
    int best = mostCommonBit(withMask);
    boolean[] core = new boolean[arcs.vertexCount()];
    for (int v = 0; v < core.length; v++) {
      core[v] = (bits[0][v] & bits[1][v] & best) != 0;
    }
    return core;
  }

  private static void spread(byte[] bits, int[] from, int[] to) {
    long before = 0;
    for (int round = 0; round < MAX_SWEEPS; round++) {
      sweep(bits, from, to);
      long reached = 0;
      for (byte mask : bits) {
        reached += Integer.bitCount(mask & 0xFF);
      }
      if (reached - before <= before / LEAST_GROWTH) {
        return;
      }
      before = reached;
    }
  }

  private static void sweep(byte[] bits, int[] from, int[] to) {
    for (int arc = 0; arc < from.length; arc++) {
      bits[to[arc]] |= bits[from[arc]];
    }
  }

  private static int mostCommonBit(int[] withMask) {
    int best = 1;
    int most = 0;
    for (int bit = 1; bit < withMask.length; bit *= 2) {
      int count = 0;
      for (int mask = 0; mask < withMask.length; mask++) {
        count += (mask & bit) == 0 ? 0 : withMask[mask];
      }
      best = count > most ? bit : best;
      most = Math.max(most, count);
    }
    return best;
  }
}

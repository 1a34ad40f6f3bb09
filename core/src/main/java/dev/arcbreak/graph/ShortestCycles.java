package dev.arcbreak.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Finds the cycles that cut arcs close, looking at parallel arcs only once. For one thread. */
public final class ShortestCycles {
  private final Arcs arcs;
  private final PathFinder paths;

  /** The arcs that are parallel to an earlier one. */
  private final BitSet repeated = new BitSet();

  private final Map<Long, int[]> cycleOfPair = new HashMap<>();

  public ShortestCycles(Arcs arcs, int[] rank) {
    this.arcs = arcs;
    paths =
        new PathFinder(arcs, distinct(Adjacency.outOf(arcs)), distinct(Adjacency.into(arcs)), rank);
  }

  /** Keeps the first arc to each neighbour, in place. */
  private Adjacency distinct(Adjacency all) {
    int[] start = all.start();
    int[] slotOf = new int[all.vertexCount()];
    Arrays.fill(slotOf, -1);
    for (int v = 0, slot = 0, kept = 0; v < slotOf.length; start[++v] = kept) {
      for (; slot < start[v + 1]; slot++) {
        int neighbour = all.neighbour()[slot];
        if (slotOf[neighbour] >= start[v]) {
          repeated.set(all.arc()[slot]);
        } else {
          slotOf[neighbour] = kept;
          all.arc()[kept] = all.arc()[slot];
          all.neighbour()[kept++] = neighbour;
        }
      }
    }
    return all;
  }

  /** How many arcs all searches so far have looked at. */
  public long work() {
    return paths.work();
  }

  /** A shortest cycle of this backward arc and forward ones, or nothing if there is none. */
  public int[] through(int arc) {
    if (!repeated.get(arc)) {
      return paths.cycleThrough(arc);
    }
    long pair = (long) arcs.from()[arc] * arcs.vertexCount() + arcs.to()[arc];
    int[] cycle = cycleOfPair.computeIfAbsent(pair, key -> paths.cycleThrough(arc)).clone();
    Arrays.fill(cycle, 0, Math.min(1, cycle.length), arc);
    return cycle;
  }
}
